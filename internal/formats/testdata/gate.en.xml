<?xml version="1.0" encoding="UTF-8"?>
<text lang="en" format="1" partner="gate.bg.xml" pair="0a1b2c3d" source="model-written sample">
<word w="The" l="the" pos="DET" cl="1" cl_al="c1" ph="1" ph_al="h1" w_al="w3:fuzzy" al_u="first" al_t="1797724800"/>
<word w="gate," l="gate" pos="NOUN" cl="1" ph="1" w_al="w1"/>
<word w="which" cl="2" cl2="1" m="N_S" cl_al="c2" w_al="w2"/>
<word w="creaked," cl="2" w_al="w4:0.5"/>
<word w="fell." cl="1" e="True" sen="1" sen_al="s1" al_u="first" al_t="1797724800"/>
<word w="We" cl="3" cl_al="c3"/>
<word w="left" cl="3" w_al="w5"/>
<word w="as" p="1" cl="4" cl2="3" m="N_S" cl_al="c4"/>
<word w="soon" p="1" cl="4" cl2="3" m="N_S"/>
<word w="as" p="1" cl="4" cl2="3" m="N_S"/>
<word w="it" cl="4"/>
<word w="rained." cl="4" e="True" sen="2" sen_al="s2" par="True"/>
<word w="Night" e="True" sen="3" sen_al="s3"/>
<word w="Dogs" cl="5" cl_al="c5"/>
<word w="barked;" cl="5"/>
<word w="====" cl="6" cl2="5" m="X:Y" cl_al="c5"/>
<word w="cats" cl="6"/>
<word w="hid." cl="6" e="True" sen="4" sen_al="s3"/>
<word w="Only"/>
<word w="here." e="True" sen="5" sen_al="s4" null="sen_al"/>
<word w="=SUM(A1)"/>
<word w="&lt;b&gt;&amp;&quot;x&quot;" e="True" sen="6" sen_al="s5"/>
<word w="Last"/>
<word w="one." e="True" sen="7" sen_al="s6"/>
<word w="Perhaps" cl="7" cl_al="c6" auto="cl:0.5 cl_al:0.5"/>
<word w="so." cl="7" e="True" sen="8" sen_al="s8" auto="cl:0.5 sen_al:0.25" par="True"/>
</text>
