<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written, and saved by version 1.0.0. Every later version must open it whole: never change it. -->
<text lang="bg" format="1" partner="walk.en.xml" pair="5a1c0de1">
<word w="Кучето," cl="1" cl_al="c1" ph="1" ph_al="h1" w_al="w1"/>
<word w="което" cl="2" cl2="1" m="N_S" cl_al="c2" w_al="w2:fuzzy w4:fuzzy:0.4"/>
<word w="лаеше," cl="2" w_al="w3:0.83"/>
<word w="се" p="1" cl="1" ph="2" ph_al="h2" auto="ph:0.6 ph_al:0.55"/>
<word w="отказа." p="1" cl="1" ph="2" e="True" sen="1" sen_al="s1" auto="ph:0.6"/>
<word w="Да" cl="3" cl2="4" m="S_N" cl_al="c5" auto="cl_al:0.71"/>
<word w="пасваше," cl="3"/>
<word w="каза" cl="4" cl_al="c3"/>
<word w="Лий." cl="4" e="True" sen="2" sen_al="s2" par="True"/>
</text>
