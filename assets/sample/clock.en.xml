<?xml version="1.0" encoding="UTF-8"?>
<text lang="en" format="1" partner="clock.bg.xml" pair="c10c4a7e" source="model-written sample">
<word w="The" cl="1" cl_al="c1" ph="1" ph_al="p1" w_al="w1"/>
<word w="old" cl="1" ph="1" w_al="w1"/>
<word w="clock," cl="1" ph="1" w_al="w2"/>
<word w="which" cl="2" cl2="1" m="N_S" cl_al="c2" ph="2" ph_al="p2" w_al="w3"/>
<word w="had" cl="2" ph="3" ph_al="p3" w_al="w4"/>
<word w="never" cl="2" ph="4" ph_al="p4" w_al="w5"/>
<word w="been" cl="2" ph="3" w_al="w6"/>
<word w="late," cl="2" ph="3" w_al="w6"/>
<word w="stopped" cl="1" ph="5" ph_al="p5" w_al="w7"/>
<word w="on" cl="1" ph="6" ph_al="p6" w_al="w8"/>
<word w="Monday." cl="1" ph="6" e="True" sen="1" sen_al="s1" w_al="w9"/>
<word w="The" cl="3" cl_al="c3" ph="7" ph_al="p7" w_al="w10"/>
<word w="baker" cl="3" ph="7" w_al="w10"/>
<word w="said" cl="3" ph="8" ph_al="p8" w_al="w11"/>
<word w="====" cl="4" cl2="3" m="N_S" cl_al="c4"/>
<word w="he" cl="4" w_al="w13:fuzzy"/>
<word w="had" cl="4" ph="9" ph_al="p9" w_al="w14"/>
<word w="heard" cl="4" ph="9" w_al="w15"/>
<word w="a" cl="4" ph="10" ph_al="p10" w_al="w16:null"/>
<word w="strange" cl="4" ph="10" w_al="w17"/>
<word w="noise" cl="4" ph="10" w_al="w18"/>
<word w="in" cl="4" ph="11" ph_al="p11" w_al="w19"/>
<word w="the" cl="4" ph="11" w_al="w20"/>
<word w="tower." cl="4" ph="11" e="True" sen="2" sen_al="s2" w_al="w20"/>
<word w="Nobody" cl="5" cl_al="c5"/>
<word w="believed" cl="5"/>
<word w="him," cl="5"/>
<word w="even" p="1" cl="6" cl2="5" m="N_S" cl_al="c6"/>
<word w="though" p="1" cl="6" cl2="5" m="N_S"/>
<word w="he" cl="6"/>
<word w="always" cl="6"/>
<word w="got" cl="6"/>
<word w="up" cl="6"/>
<word w="first." cl="6" e="True" sen="3" sen_al="s3"/>
<word w="The" cl="7" cl_al="c7"/>
<word w="school" cl="7"/>
<word w="bell" cl="7"/>
<word w="rang" cl="7"/>
<word w="late." cl="7" e="True" sen="4" sen_al="s4"/>
<word w="The" cl="8" cl_al="c8"/>
<word w="bus" cl="8"/>
<word w="left" cl="8"/>
<word w="without" cl="8"/>
<word w="its" cl="8"/>
<word w="passengers." cl="8" e="True" sen="5" sen_al="s4"/>
<word w="By" cl="9" cl_al="c9"/>
<word w="noon" cl="9"/>
<word w="the" cl="9"/>
<word w="whole" cl="9"/>
<word w="town" cl="9"/>
<word w="was" cl="9"/>
<word w="arguing" cl="9"/>
<word w="about" cl="9"/>
<word w="the" cl="9"/>
<word w="time." cl="9" e="True" sen="6" sen_al="s5" par="True"/>
<word w="The" cl="10" cl_al="c10"/>
<word w="mayor" cl="10"/>
<word w="sent" cl="10"/>
<word w="for" cl="10"/>
<word w="Mira," cl="10"/>
<word w="because" cl="11" cl2="10" m="N_S" cl_al="c11"/>
<word w="her" cl="11"/>
<word w="grandfather" cl="11"/>
<word w="had" cl="11"/>
<word w="been" cl="11"/>
<word w="a" cl="11"/>
<word w="watchmaker." cl="11" e="True" sen="7" sen_al="s6"/>
<word w="She" cl="12" cl_al="c12"/>
<word w="took" cl="12"/>
<word w="his" cl="12"/>
<word w="old" cl="12"/>
<word w="toolbox" cl="12"/>
<word w="and" cl="13" cl2="12" m="N_N" cl_al="c13"/>
<word w="set" cl="13"/>
<word w="off" cl="13"/>
<word w="for" cl="13"/>
<word w="the" cl="13"/>
<word w="tower." cl="13" e="True" sen="8" sen_al="s7"/>
<word w="The" cl="14" cl_al="c14"/>
<word w="key" cl="14"/>
<word w="was" cl="14"/>
<word w="rusty," cl="14"/>
<word w="but" cl="15" cl2="14" m="N_N" cl_al="c15"/>
<word w="the" cl="15"/>
<word w="door" cl="15"/>
<word w="opened" cl="15"/>
<word w="at" cl="15"/>
<word w="once." cl="15" e="True" sen="9" sen_al="s8"/>
<word w="Inside," cl="16" cl_al="c16"/>
<word w="it" cl="16"/>
<word w="smelled" cl="16"/>
<word w="of" cl="16"/>
<word w="dust" cl="16"/>
<word w="and" cl="16"/>
<word w="warm" cl="16"/>
<word w="wood." cl="16" e="True" sen="10" sen_al="s9"/>
<word w="As" cl="17" cl2="18" m="S_N" cl_al="c17"/>
<word w="she" cl="17"/>
<word w="climbed," cl="17"/>
<word w="Mira" cl="18" cl_al="c18"/>
<word w="counted" cl="18"/>
<word w="the" cl="18"/>
<word w="steps." cl="18" e="True" sen="11" sen_al="s10"/>
<word w="There" cl="19" cl_al="c19"/>
<word w="were" cl="19"/>
<word w="ninety-two" cl="19"/>
<word w="of" cl="19"/>
<word w="them." cl="19" e="True" sen="12" sen_al="s11"/>
<word w="At" cl="20" cl_al="c20"/>
<word w="the" cl="20"/>
<word w="top" cl="20"/>
<word w="she" cl="20"/>
<word w="stopped" cl="20"/>
<word w="and" cl="21" cl2="20" m="N_N" cl_al="c21"/>
<word w="listened." cl="21" e="True" sen="13" sen_al="s12"/>
<word w="The" cl="22" cl_al="c22"/>
<word w="wheels" cl="22"/>
<word w="were" cl="22"/>
<word w="silent;" cl="22"/>
<word w="====" cl="23" cl2="22" m="N_N" cl_al="c23"/>
<word w="only" cl="23"/>
<word w="the" cl="23"/>
<word w="wind" cl="23"/>
<word w="whistled" cl="23"/>
<word w="under" cl="23"/>
<word w="the" cl="23"/>
<word w="roof." cl="23" e="True" sen="14" sen_al="s13" par="True"/>
<word w="Mira" cl="24" cl_al="c24" auto="cl:0.93 cl_al:0.96"/>
<word w="lit" cl="24" auto="cl:0.93"/>
<word w="her" cl="24" auto="cl:0.93"/>
<word w="torch" cl="24" auto="cl:0.93"/>
<word w="and" cl="25" cl2="24" m="N_N" cl_al="c25" auto="cl:0.93 m:0.95 cl_al:0.94"/>
<word w="peered" cl="25" auto="cl:0.93"/>
<word w="into" cl="25" auto="cl:0.93"/>
<word w="the" cl="25" auto="cl:0.93"/>
<word w="works." cl="25" e="True" sen="15" sen_al="s14" auto="e:0.99 cl:0.93 sen_al:0.97"/>
<word w="The" cl="26" cl_al="c26" auto="cl:0.72 cl_al:0.93"/>
<word w="chains" cl="26" auto="cl:0.72"/>
<word w="were" cl="26" auto="cl:0.72"/>
<word w="intact," cl="26" auto="cl:0.72"/>
<word w="and" cl="27" cl2="26" m="N_N" cl_al="c27" auto="cl:0.72 m:0.95 cl_al:0.91"/>
<word w="the" cl="27" auto="cl:0.72"/>
<word w="weights" cl="27" auto="cl:0.72"/>
<word w="hung" cl="27" auto="cl:0.72"/>
<word w="in" cl="27" auto="cl:0.72"/>
<word w="their" cl="27" auto="cl:0.72"/>
<word w="places." cl="27" e="True" sen="16" sen_al="s15" auto="e:0.99 cl:0.72 sen_al:0.95"/>
<word w="Then" cl="28" cl_al="c28" auto="cl:0.78 cl_al:0.95"/>
<word w="she" cl="28" auto="cl:0.78"/>
<word w="noticed" cl="28" auto="cl:0.78"/>
<word w="that" cl="29" cl2="28" m="N_S" cl_al="c29" auto="cl:0.78 m:0.88 cl_al:0.91"/>
<word w="a" cl="29" auto="cl:0.78"/>
<word w="straw" cl="29" auto="cl:0.78"/>
<word w="was" cl="29" auto="cl:0.78"/>
<word w="sticking" cl="29" auto="cl:0.78"/>
<word w="out" cl="29" auto="cl:0.78"/>
<word w="between" cl="29" auto="cl:0.78"/>
<word w="two" cl="29" auto="cl:0.78"/>
<word w="wheels." cl="29" e="True" sen="17" sen_al="s16" auto="e:0.99 cl:0.78 sen_al:0.96"/>
<word w="When" cl="30" cl2="31" m="S_N" cl_al="c30" auto="cl:0.84 m:0.88 cl_al:0.98"/>
<word w="she" cl="30" auto="cl:0.84"/>
<word w="bent" cl="30" auto="cl:0.84"/>
<word w="closer," cl="30" auto="cl:0.84"/>
<word w="something" cl="31" cl_al="c31" auto="cl:0.84 cl_al:0.84"/>
<word w="squeaked." cl="31" e="True" sen="18" sen_al="s17" auto="e:0.99 cl:0.84 sen_al:0.91"/>
<word w="Behind" cl="32" cl_al="c32" auto="cl:0.99 cl_al:0.98"/>
<word w="the" cl="32" auto="cl:0.99"/>
<word w="biggest" cl="32" auto="cl:0.99"/>
<word w="wheel" cl="32" auto="cl:0.99"/>
<word w="was" cl="32" auto="cl:0.99"/>
<word w="a" cl="32" auto="cl:0.99"/>
<word w="nest." cl="32" e="True" sen="19" sen_al="s18" auto="e:0.99 cl:0.99 sen_al:0.93"/>
<word w="The" cl="33" cl_al="c33" auto="cl:0.96 cl_al:0.93"/>
<word w="five" cl="33" auto="cl:0.96"/>
<word w="chicks" cl="33" auto="cl:0.96"/>
<word w="that" cl="34" cl2="33" m="N_S" cl_al="c34" auto="cl:0.96 m:0.88 cl_al:0.81"/>
<word w="sat" cl="34" auto="cl:0.96"/>
<word w="in" cl="34" auto="cl:0.96"/>
<word w="it" cl="34" auto="cl:0.96"/>
<word w="opened" cl="33" auto="cl:0.96"/>
<word w="their" cl="33" auto="cl:0.96"/>
<word w="beaks" cl="33" auto="cl:0.96"/>
<word w="together." cl="33" e="True" sen="20" sen_al="s19" auto="e:0.99 cl:0.96 sen_al:0.93"/>
<word w="Their" cl="35" cl_al="c35" auto="cl:0.75 cl_al:0.92"/>
<word w="mother" cl="35" auto="cl:0.75"/>
<word w="flew" cl="35" auto="cl:0.75"/>
<word w="in" cl="35" auto="cl:0.75"/>
<word w="through" cl="35" auto="cl:0.75"/>
<word w="the" cl="35" auto="cl:0.75"/>
<word w="window" cl="35" auto="cl:0.75"/>
<word w="and" cl="36" cl2="35" m="N_N" cl_al="c36" auto="cl:0.75 m:0.95 cl_al:0.96"/>
<word w="gave" cl="36" auto="cl:0.75"/>
<word w="the" cl="36" auto="cl:0.75"/>
<word w="visitor" cl="36" auto="cl:0.75"/>
<word w="a" cl="36" auto="cl:0.75"/>
<word w="stern" cl="36" auto="cl:0.75"/>
<word w="look." cl="36" e="True" sen="21" sen_al="s20" auto="e:0.99 cl:0.75 sen_al:0.92" par="True"/>
<word w="Mira" cl="37" cl_al="c37" auto="cl:0.81 cl_al:0.93"/>
<word w="went" cl="37" auto="cl:0.81"/>
<word w="down" cl="37" auto="cl:0.81"/>
<word w="and" cl="38" cl2="37" m="N_N" cl_al="c38" auto="cl:0.81 m:0.95 cl_al:0.94"/>
<word w="told" cl="38" auto="cl:0.81"/>
<word w="everyone" cl="38" auto="cl:0.81"/>
<word w="what" cl="39" cl2="38" m="N_S" cl_al="c39" auto="cl:0.81 m:0.88 cl_al:0.97"/>
<word w="she" cl="39" auto="cl:0.81"/>
<word w="had" cl="39" auto="cl:0.81"/>
<word w="found." cl="39" e="True" sen="22" sen_al="s21" auto="e:0.99 cl:0.81 sen_al:0.94"/>
<word w="The" cl="40" cl_al="c40" auto="cl:0.87 cl_al:0.27"/>
<word w="children" cl="40" auto="cl:0.87"/>
<word w="cheered," cl="40" auto="cl:0.87"/>
<word w="and" cl="41" cl2="40" m="N_N" cl_al="c40" auto="cl:0.87 m:0.95 cl_al:0.27"/>
<word w="the" cl="41" auto="cl:0.87"/>
<word w="mayor" cl="41" auto="cl:0.87"/>
<word w="nodded" cl="41" auto="cl:0.87"/>
<word w="and" cl="42" cl2="41" m="N_N" cl_al="c41" auto="cl:0.87 m:0.95 cl_al:0.55"/>
<word w="smiled." cl="42" e="True" sen="23" sen_al="s22" auto="e:0.99 cl:0.87 sen_al:0.81"/>
<word w="He" cl="43" cl_al="c42" auto="cl:0.93 cl_al:0.95"/>
<word w="asked" cl="43" auto="cl:0.93"/>
<word w="whether" cl="44" cl2="43" m="N_S" cl_al="c43" auto="cl:0.93 m:0.88 cl_al:0.92"/>
<word w="the" cl="44" auto="cl:0.93"/>
<word w="repair" cl="44" auto="cl:0.93"/>
<word w="would" cl="44" auto="cl:0.93"/>
<word w="take" cl="44" auto="cl:0.93"/>
<word w="long." cl="44" e="True" sen="24" sen_al="s23" auto="e:0.99 cl:0.93 sen_al:0.91"/>
<word w="Mira" cl="45" cl_al="c44" auto="cl:0.72 cl_al:0.94"/>
<word w="answered" cl="45" auto="cl:0.72"/>
<word w="====" cl="46" cl2="45" m="N_S" cl_al="c45" auto="cl:0.72 m:0.66 cl_al:0.72"/>
<word w="it" cl="46" auto="cl:0.72"/>
<word w="would" cl="46" auto="cl:0.72"/>
<word w="take" cl="46" auto="cl:0.72"/>
<word w="five" cl="46" auto="cl:0.72"/>
<word w="minutes." cl="46" e="True" sen="25" sen_al="s24" auto="e:0.99 cl:0.72 sen_al:0.92"/>
<word w="But" cl="47" cl_al="c46" auto="cl:0.78 cl_al:0.95"/>
<word w="the" cl="47" auto="cl:0.78"/>
<word w="nest" cl="47" auto="cl:0.78"/>
<word w="would" cl="47" auto="cl:0.78"/>
<word w="fall" cl="47" auto="cl:0.78"/>
<word w="as" p="2" cl="48" cl2="47" m="N_S" cl_al="c47" auto="p:0.9 cl:0.78 m:0.88 cl_al:0.63"/>
<word w="soon" p="2" cl="48" cl2="47" m="N_S" auto="p:0.9 cl:0.78 m:0.88"/>
<word w="as" p="2" cl="48" cl2="47" m="N_S" auto="p:0.9 cl:0.78 m:0.88"/>
<word w="the" cl="48" auto="cl:0.78"/>
<word w="wheels" cl="48" auto="cl:0.78"/>
<word w="turned." cl="48" e="True" sen="26" sen_al="s25" auto="e:0.99 cl:0.78 sen_al:0.97"/>
<word w="The" cl="49" cl_al="c48" auto="cl:0.99 cl_al:0.98"/>
<word w="square" cl="49" auto="cl:0.99"/>
<word w="fell" cl="49" auto="cl:0.99"/>
<word w="quiet." cl="49" e="True" sen="27" sen_al="s26" auto="e:0.99 cl:0.99 sen_al:0.97"/>
<word w="At" cl="50" cl_al="c49" auto="cl:0.9 cl_al:0.93"/>
<word w="last" cl="50" auto="cl:0.9"/>
<word w="the" cl="50" auto="cl:0.9"/>
<word w="baker" cl="50" auto="cl:0.9"/>
<word w="declared" cl="50" auto="cl:0.9"/>
<word w="that" cl="51" cl2="50" m="N_S" cl_al="c50" auto="cl:0.9 m:0.88 cl_al:0.98"/>
<word w="the" cl="51" auto="cl:0.9"/>
<word w="town" cl="51" auto="cl:0.9"/>
<word w="could" cl="51" auto="cl:0.9"/>
<word w="wait." cl="51" e="True" sen="28" sen_al="s27" auto="e:0.99 cl:0.9 sen_al:0.95" par="True"/>
<word w="For"/>
<word w="three"/>
<word w="weeks"/>
<word w="the"/>
<word w="town"/>
<word w="lived"/>
<word w="without"/>
<word w="a"/>
<word w="clock." e="True" sen="29" sen_al="s28" auto="e:0.99 sen_al:0.97"/>
<word w="People"/>
<word w="woke"/>
<word w="when"/>
<word w="the"/>
<word w="street"/>
<word w="began"/>
<word w="to"/>
<word w="smell"/>
<word w="of"/>
<word w="bread." e="True" sen="30" sen_al="s29" auto="e:0.99 sen_al:0.93"/>
<word w="The"/>
<word w="teacher"/>
<word w="ended"/>
<word w="the"/>
<word w="lesson"/>
<word w="as"/>
<word w="soon"/>
<word w="as"/>
<word w="the"/>
<word w="shadow"/>
<word w="of"/>
<word w="the"/>
<word w="lime"/>
<word w="tree"/>
<word w="reached"/>
<word w="the"/>
<word w="fence." e="True" sen="31" sen_al="s30" auto="e:0.99 sen_al:0.95"/>
<word w="The"/>
<word w="driver"/>
<word w="waited"/>
<word w="until"/>
<word w="everyone"/>
<word w="had"/>
<word w="come,"/>
<word w="and"/>
<word w="nobody"/>
<word w="missed"/>
<word w="the"/>
<word w="bus"/>
<word w="any"/>
<word w="more." e="True" sen="32" sen_al="s31" auto="e:0.99 sen_al:0.68"/>
<word w="In"/>
<word w="the"/>
<word w="evenings"/>
<word w="the"/>
<word w="neighbours"/>
<word w="sat"/>
<word w="outside"/>
<word w="their"/>
<word w="doors"/>
<word w="and"/>
<word w="talked"/>
<word w="until"/>
<word w="it"/>
<word w="grew"/>
<word w="dark." e="True" sen="33" sen_al="s32" auto="e:0.99 sen_al:0.94"/>
<word w="Even"/>
<word w="the"/>
<word w="mayor,"/>
<word w="who"/>
<word w="was"/>
<word w="always"/>
<word w="in"/>
<word w="a"/>
<word w="hurry,"/>
<word w="took"/>
<word w="up"/>
<word w="chess." e="True" sen="34" sen_al="s33" auto="e:0.99 sen_al:0.92" par="True"/>
<word w="One"/>
<word w="morning"/>
<word w="Mira"/>
<word w="saw"/>
<word w="that"/>
<word w="the"/>
<word w="nest"/>
<word w="was"/>
<word w="empty." e="True" sen="35" sen_al="s34" auto="e:0.99 sen_al:0.98"/>
<word w="Five"/>
<word w="young"/>
<word w="birds"/>
<word w="were"/>
<word w="circling"/>
<word w="above"/>
<word w="the"/>
<word w="square." e="True" sen="36" sen_al="s35" auto="e:0.99 sen_al:0.96"/>
<word w="She"/>
<word w="pulled"/>
<word w="out"/>
<word w="the"/>
<word w="straw,"/>
<word w="oiled"/>
<word w="the"/>
<word w="wheels"/>
<word w="and"/>
<word w="gave"/>
<word w="the"/>
<word w="pendulum"/>
<word w="a"/>
<word w="push." e="True" sen="37" sen_al="s36" auto="e:0.99 sen_al:0.91"/>
<word w="The"/>
<word w="clock"/>
<word w="coughed." e="True" sen="38" sen_al="s37" auto="e:0.99 sen_al:0.62"/>
<word w="Then"/>
<word w="it"/>
<word w="struck"/>
<word w="twelve,"/>
<word w="although"/>
<word w="it"/>
<word w="was"/>
<word w="only"/>
<word w="eight." e="True" sen="39" sen_al="s37" auto="e:0.99 sen_al:0.62"/>
<word w="Everyone"/>
<word w="laughed." e="True" sen="40" sen_al="s38" auto="e:0.99 sen_al:0.84"/>
<word w="Since"/>
<word w="then"/>
<word w="a"/>
<word w="small"/>
<word w="wooden"/>
<word w="house"/>
<word w="has"/>
<word w="hung"/>
<word w="beside"/>
<word w="the"/>
<word w="dial." e="True" sen="41" sen_al="s39" auto="e:0.99 sen_al:0.92"/>
<word w="And"/>
<word w="if"/>
<word w="the"/>
<word w="clock"/>
<word w="is"/>
<word w="a"/>
<word w="little"/>
<word w="slow"/>
<word w="in"/>
<word w="spring,"/>
<word w="nobody"/>
<word w="complains." e="True" sen="42" sen_al="s40" auto="e:0.99 sen_al:0.96" par="True"/>
</text>
