<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written, and saved by version 1.0.0. Every later version must open it whole: never change it. -->
<text lang="en" format="1" partner="walk.bg.xml" pair="5a1c0de1" genre="fiction">
<p n="1">
<word w="The" l="the" pos="DET" cl="1" cl_al="c1" ph="1" ph_al="h1" w_al="w1" u="ana" t="1797724800" al_u="bo" al_t="1797728400"/>
<word w="dog" l="dog" pos="NOUN" cl="1" ph="1" w_al="w1" stress="1"/>
<word w="that" cl="2" cl2="1" m="N_S" cl_al="c2" w_al="w2:fuzzy"/>
<word w="barked" cl="2" w_al="w3:0.83 w4:fuzzy:0.4"/>
<word w="gave" p="1" cl="1" ph="2" ph_al="h2" auto="ph:0.6 ph_al:0.55"/>
<word w="up." p="1" cl="1" ph="2" e="True" sen="1" sen_al="s1" w_al="w5:null" auto="ph:0.6"/>
<word w="Dr." cl="3" cl_al="c3" no="e"/>
<word w="Lee" cl="3"/>
<word w="said" cl="3" no="m cl_al:0badcafe"><gloss lang="de">sagte</gloss></word>
<word w="====" cl="4" cl2="3" m="N_S" cl_al="c4" null="cl_al"/>
<word w="it" cl="4" nsp="True"/>
<word w="'s" cl="4"/>
<word w="&quot;fine&quot;." cl="4" e="True" sen="2" sen_al="s2" par="True"/>
</p>
<word w="If" p="2" cl="5" cl2="6" m="COND" cl_al="c5" auto="p cl:0.9 m:0.75 cl_al:0.71"/>
<word w="only" p="2" cl="5" cl2="6" m="COND" auto="p cl:0.9 m:0.75"/>
<word w="====" cl="5" auto="cl:0.9" lit="True"/>
<word w="fitted," cl="5" auto="cl:0.9" rev="True"/>
<word w="we" cl="6" auto="cl:0.8"/>
<word w="smiled." cl="6" e="True" sen="3" sen_al="s2" auto="e:0.98 cl:0.8 sen_al:0.66"/>
<word w="Goodbye." e="True" sen="4" sen_al="s3" null="sen_al" par="True"/>
<note>read twice</note>
</text>
