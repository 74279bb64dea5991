<?xml version="1.0" encoding="UTF-8"?>
<text lang="bg" format="1" partner="gate.en.xml" pair="0a1b2c3d" source="model-written sample">
<word w="Портата," cl="1" cl_al="c1" ph="1" ph_al="h1" w_al="w1 w3:fuzzy"/>
<word w="която" cl="2" cl2="1" m="N_S" cl_al="c2" w_al="w2"/>
<word w="скърцаше," cl="2" w_al="w4:0.5"/>
<word w="падна." cl="1" e="True" sen="1" sen_al="s1"/>
<word w="Щом" cl="3" cl2="4" m="S_N" cl_al="c4"/>
<word w="заваля," cl="3"/>
<word w="тръгнахме." cl="4" cl_al="c3" w_al="w5" e="True" sen="2" sen_al="s2" par="True"/>
<word w="Нощем" cl="5" cl_al="c5"/>
<word w="лаеха." cl="5" e="True" sen="3" sen_al="s3"/>
<word w="Последно." e="True" sen="4" sen_al="s6"/>
<word w="&quot;Сбор" />
<word w="-1" e="True" sen="5" sen_al="s5"/>
<word w="Само"/>
<word w="тук." e="True" sen="6" sen_al="s7" null="sen_al"/>
<word w="Може" cl="6" cl_al="c6" auto="cl:0.5 cl_al:0.5"/>
<word w="би." cl="6" e="True" sen="7" sen_al="s8" auto="cl:0.5 sen_al:0.25" par="True"/>
</text>
