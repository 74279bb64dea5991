<?xml version="1.0" encoding="UTF-8"?>
<text lang="bg" format="1" partner="clock.en.xml" pair="c10c4a7e" source="model-written sample">
<word w="Старият" cl="1" cl_al="c1" ph="1" ph_al="p1" w_al="w1"/>
<word w="часовник," cl="1" ph="1" w_al="w2"/>
<word w="който" cl="2" cl2="1" m="N_S" cl_al="c2" ph="2" ph_al="p2" w_al="w3"/>
<word w="никога" cl="2" ph="4" ph_al="p4" w_al="w5"/>
<word w="не" cl="2" ph="4" w_al="w5"/>
<word w="беше" cl="2" ph="3" ph_al="p3" w_al="w4"/>
<word w="закъснявал," cl="2" ph="3" w_al="w6"/>
<word w="спря" cl="1" ph="5" ph_al="p5" w_al="w7"/>
<word w="в" cl="1" ph="6" ph_al="p6" w_al="w8"/>
<word w="понеделник." cl="1" ph="6" e="True" sen="1" sen_al="s1" w_al="w9"/>
<word w="Хлебарят" cl="3" cl_al="c3" ph="7" ph_al="p7" w_al="w10"/>
<word w="каза," cl="3" ph="8" ph_al="p8" w_al="w11"/>
<word w="че" cl="4" cl2="3" m="N_S" cl_al="c4" w_al="w12:null"/>
<word w="е" cl="4" ph="9" ph_al="p9" w_al="w13:fuzzy w14"/>
<word w="чул" cl="4" ph="9" w_al="w15"/>
<word w="странен" cl="4" ph="10" ph_al="p10" w_al="w17"/>
<word w="шум" cl="4" ph="10" w_al="w18"/>
<word w="в" cl="4" ph="11" ph_al="p11" w_al="w19"/>
<word w="кулата." cl="4" ph="11" e="True" sen="2" sen_al="s2" w_al="w20"/>
<word w="Въпреки" p="1" cl="5" cl2="6" m="S_N" cl_al="c6"/>
<word w="че" p="1" cl="5" cl2="6" m="S_N"/>
<word w="той" cl="5"/>
<word w="винаги" cl="5"/>
<word w="ставаше" cl="5"/>
<word w="пръв," cl="5"/>
<word w="никой" cl="6" cl_al="c5"/>
<word w="не" cl="6"/>
<word w="му" cl="6"/>
<word w="повярва." cl="6" e="True" sen="3" sen_al="s3"/>
<word w="Училищният" cl="7" cl_al="c7"/>
<word w="звънец" cl="7"/>
<word w="удари" cl="7"/>
<word w="късно," cl="7"/>
<word w="а" cl="8" cl2="7" m="N_N" cl_al="c8"/>
<word w="автобусът" cl="8"/>
<word w="замина" cl="8"/>
<word w="без" cl="8"/>
<word w="пътниците" cl="8"/>
<word w="си." cl="8" e="True" sen="4" sen_al="s4"/>
<word w="По" cl="9" cl_al="c9"/>
<word w="обед" cl="9"/>
<word w="целият" cl="9"/>
<word w="град" cl="9"/>
<word w="вече" cl="9"/>
<word w="спореше" cl="9"/>
<word w="за" cl="9"/>
<word w="точния" cl="9"/>
<word w="час." cl="9" e="True" sen="5" sen_al="s5" par="True"/>
<word w="Кметът" cl="10" cl_al="c10"/>
<word w="повика" cl="10"/>
<word w="Мира," cl="10"/>
<word w="защото" cl="11" cl2="10" m="N_S" cl_al="c11"/>
<word w="дядо" cl="11"/>
<word w="ѝ" cl="11"/>
<word w="навремето" cl="11"/>
<word w="беше" cl="11"/>
<word w="часовникар." cl="11" e="True" sen="6" sen_al="s6"/>
<word w="Тя" cl="12" cl_al="c12"/>
<word w="взе" cl="12"/>
<word w="старото" cl="12"/>
<word w="му" cl="12"/>
<word w="сандъче" cl="12"/>
<word w="с" cl="12"/>
<word w="инструменти" cl="12"/>
<word w="и" cl="13" cl2="12" m="N_N" cl_al="c13"/>
<word w="тръгна" cl="13"/>
<word w="към" cl="13"/>
<word w="кулата." cl="13" e="True" sen="7" sen_al="s7"/>
<word w="Ключът" cl="14" cl_al="c14"/>
<word w="беше" cl="14"/>
<word w="ръждясал," cl="14"/>
<word w="но" cl="15" cl2="14" m="N_N" cl_al="c15"/>
<word w="вратата" cl="15"/>
<word w="се" cl="15"/>
<word w="отвори" cl="15"/>
<word w="веднага." cl="15" e="True" sen="8" sen_al="s8"/>
<word w="Вътре" cl="16" cl_al="c16"/>
<word w="миришеше" cl="16"/>
<word w="на" cl="16"/>
<word w="прах" cl="16"/>
<word w="и" cl="16"/>
<word w="на" cl="16"/>
<word w="топло" cl="16"/>
<word w="дърво." cl="16" e="True" sen="9" sen_al="s9"/>
<word w="Докато" cl="17" cl2="18" m="S_N" cl_al="c17"/>
<word w="се" cl="17"/>
<word w="изкачваше," cl="17"/>
<word w="Мира" cl="18" cl_al="c18"/>
<word w="броеше" cl="18"/>
<word w="стъпалата." cl="18" e="True" sen="10" sen_al="s10"/>
<word w="Бяха" cl="19" cl_al="c19"/>
<word w="деветдесет" cl="19"/>
<word w="и" cl="19"/>
<word w="две." cl="19" e="True" sen="11" sen_al="s11"/>
<word w="Най-горе" cl="20" cl_al="c20"/>
<word w="тя" cl="20"/>
<word w="спря" cl="20"/>
<word w="и" cl="21" cl2="20" m="N_N" cl_al="c21"/>
<word w="се" cl="21"/>
<word w="ослуша." cl="21" e="True" sen="12" sen_al="s12"/>
<word w="Колелата" cl="22" cl_al="c22"/>
<word w="мълчаха," cl="22"/>
<word w="====" cl="23" cl2="22" m="N_N" cl_al="c23"/>
<word w="само" cl="23"/>
<word w="вятърът" cl="23"/>
<word w="свиреше" cl="23"/>
<word w="под" cl="23"/>
<word w="покрива." cl="23" e="True" sen="13" sen_al="s13" par="True"/>
<word w="Мира" cl="24" cl_al="c24" auto="cl:0.84 cl_al:0.96"/>
<word w="светна" cl="24" auto="cl:0.84"/>
<word w="с" cl="24" auto="cl:0.84"/>
<word w="фенерчето" cl="24" auto="cl:0.84"/>
<word w="си" cl="24" auto="cl:0.84"/>
<word w="и" cl="25" cl2="24" m="N_N" cl_al="c25" auto="cl:0.84 m:0.95 cl_al:0.94"/>
<word w="надникна" cl="25" auto="cl:0.84"/>
<word w="в" cl="25" auto="cl:0.84"/>
<word w="механизма." cl="25" e="True" sen="14" sen_al="s14" auto="e:0.99 cl:0.84 sen_al:0.97"/>
<word w="Веригите" cl="26" cl_al="c26" auto="cl:0.9 cl_al:0.93"/>
<word w="бяха" cl="26" auto="cl:0.9"/>
<word w="здрави," cl="26" auto="cl:0.9"/>
<word w="а" cl="27" cl2="26" m="N_N" cl_al="c27" auto="cl:0.9 m:0.95 cl_al:0.91"/>
<word w="тежестите" cl="27" auto="cl:0.9"/>
<word w="висяха" cl="27" auto="cl:0.9"/>
<word w="по" cl="27" auto="cl:0.9"/>
<word w="местата" cl="27" auto="cl:0.9"/>
<word w="си." cl="27" e="True" sen="15" sen_al="s15" auto="e:0.99 cl:0.9 sen_al:0.95"/>
<word w="Тогава" cl="28" cl_al="c28" auto="cl:0.96 cl_al:0.95"/>
<word w="забеляза," cl="28" auto="cl:0.96"/>
<word w="че" cl="29" cl2="28" m="N_S" cl_al="c29" auto="cl:0.96 m:0.88 cl_al:0.91"/>
<word w="между" cl="29" auto="cl:0.96"/>
<word w="две" cl="29" auto="cl:0.96"/>
<word w="колела" cl="29" auto="cl:0.96"/>
<word w="стърчи" cl="29" auto="cl:0.96"/>
<word w="сламка." cl="29" e="True" sen="16" sen_al="s16" auto="e:0.99 cl:0.96 sen_al:0.96"/>
<word w="Когато" cl="30" cl2="31" m="S_N" cl_al="c30" auto="cl:0.75 m:0.88 cl_al:0.98"/>
<word w="се" cl="30" auto="cl:0.75"/>
<word w="наведе" cl="30" auto="cl:0.75"/>
<word w="по-близо," cl="30" auto="cl:0.75"/>
<word w="нещо" cl="31" cl_al="c31" auto="cl:0.75 cl_al:0.84"/>
<word w="изписука." cl="31" e="True" sen="17" sen_al="s17" auto="e:0.99 cl:0.75 sen_al:0.91"/>
<word w="Зад" cl="32" cl_al="c32" auto="cl:0.99 cl_al:0.98"/>
<word w="най-голямото" cl="32" auto="cl:0.99"/>
<word w="колело" cl="32" auto="cl:0.99"/>
<word w="имаше" cl="32" auto="cl:0.99"/>
<word w="гнездо." cl="32" e="True" sen="18" sen_al="s18" auto="e:0.99 cl:0.99 sen_al:0.93"/>
<word w="Петте" cl="33" cl_al="c33" auto="cl:0.87 cl_al:0.93"/>
<word w="пиленца," cl="33" auto="cl:0.87"/>
<word w="които" cl="34" cl2="33" m="N_S" cl_al="c34" auto="cl:0.87 m:0.88 cl_al:0.81"/>
<word w="седяха" cl="34" auto="cl:0.87"/>
<word w="в" cl="34" auto="cl:0.87"/>
<word w="него," cl="34" auto="cl:0.87"/>
<word w="отвориха" cl="33" auto="cl:0.87"/>
<word w="човки" cl="33" auto="cl:0.87"/>
<word w="едновременно." cl="33" e="True" sen="19" sen_al="s19" auto="e:0.99 cl:0.87 sen_al:0.93"/>
<word w="Майка" cl="35" cl_al="c35" auto="cl:0.93 cl_al:0.92"/>
<word w="им" cl="35" auto="cl:0.93"/>
<word w="влетя" cl="35" auto="cl:0.93"/>
<word w="през" cl="35" auto="cl:0.93"/>
<word w="прозореца" cl="35" auto="cl:0.93"/>
<word w="и" cl="36" cl2="35" m="N_N" cl_al="c36" auto="cl:0.93 m:0.95 cl_al:0.96"/>
<word w="изгледа" cl="36" auto="cl:0.93"/>
<word w="строго" cl="36" auto="cl:0.93"/>
<word w="гостенката." cl="36" e="True" sen="20" sen_al="s20" auto="e:0.99 cl:0.93 sen_al:0.92" par="True"/>
<word w="Мира" cl="37" cl_al="c37" auto="cl:0.72 cl_al:0.93"/>
<word w="слезе" cl="37" auto="cl:0.72"/>
<word w="и" cl="38" cl2="37" m="N_N" cl_al="c38" auto="cl:0.72 m:0.95 cl_al:0.94"/>
<word w="разказа" cl="38" auto="cl:0.72"/>
<word w="на" cl="38" auto="cl:0.72"/>
<word w="всички" cl="38" auto="cl:0.72"/>
<word w="какво" cl="39" cl2="38" m="N_S" cl_al="c39" auto="cl:0.72 m:0.88 cl_al:0.97"/>
<word w="е" cl="39" auto="cl:0.72"/>
<word w="намерила." cl="39" e="True" sen="21" sen_al="s21" auto="e:0.99 cl:0.72 sen_al:0.94"/>
<word w="Децата" cl="40" cl_al="c40" auto="cl:0.78 cl_al:0.27"/>
<word w="се" cl="40" auto="cl:0.78"/>
<word w="развикаха" cl="40" auto="cl:0.78"/>
<word w="от" cl="40" auto="cl:0.78"/>
<word w="радост," cl="40" auto="cl:0.78"/>
<word w="а" cl="41" cl2="40" m="N_N" cl_al="c41" auto="cl:0.78 m:0.95 cl_al:0.55"/>
<word w="кметът" cl="41" auto="cl:0.78"/>
<word w="кимна" cl="41" auto="cl:0.78"/>
<word w="с" cl="41" auto="cl:0.78"/>
<word w="усмивка." cl="41" e="True" sen="22" sen_al="s22" auto="e:0.99 cl:0.78 sen_al:0.81"/>
<word w="Той" cl="42" cl_al="c42" auto="cl:0.84 cl_al:0.95"/>
<word w="попита" cl="42" auto="cl:0.84"/>
<word w="дали" cl="43" cl2="42" m="N_S" cl_al="c43" auto="cl:0.84 m:0.88 cl_al:0.92"/>
<word w="поправката" cl="43" auto="cl:0.84"/>
<word w="ще" cl="43" auto="cl:0.84"/>
<word w="отнеме" cl="43" auto="cl:0.84"/>
<word w="много" cl="43" auto="cl:0.84"/>
<word w="време." cl="43" e="True" sen="23" sen_al="s23" auto="e:0.99 cl:0.84 sen_al:0.91"/>
<word w="Мира" cl="44" cl_al="c44" auto="cl:0.9 cl_al:0.94"/>
<word w="отговори," cl="44" auto="cl:0.9"/>
<word w="че" cl="45" cl2="44" m="N_S" cl_al="c45" auto="cl:0.9 m:0.88 cl_al:0.72"/>
<word w="ще" cl="45" auto="cl:0.9"/>
<word w="отнеме" cl="45" auto="cl:0.9"/>
<word w="пет" cl="45" auto="cl:0.9"/>
<word w="минути." cl="45" e="True" sen="24" sen_al="s24" auto="e:0.99 cl:0.9 sen_al:0.92"/>
<word w="Но" cl="46" cl_al="c46" auto="cl:0.96 cl_al:0.95"/>
<word w="гнездото" cl="46" auto="cl:0.96"/>
<word w="щеше" cl="46" auto="cl:0.96"/>
<word w="да" cl="46" auto="cl:0.96"/>
<word w="падне" cl="46" auto="cl:0.96"/>
<word w="веднага" p="2" cl="47" cl2="46" m="N_S" cl_al="c47" auto="p:0.9 cl:0.96 m:0.88 cl_al:0.63"/>
<word w="щом" p="2" cl="47" cl2="46" m="N_S" auto="p:0.9 cl:0.96 m:0.88"/>
<word w="колелата" cl="47" auto="cl:0.96"/>
<word w="се" cl="47" auto="cl:0.96"/>
<word w="завъртят." cl="47" e="True" sen="25" sen_al="s25" auto="e:0.99 cl:0.96 sen_al:0.97"/>
<word w="Площадът" cl="48" cl_al="c48" auto="cl:0.99 cl_al:0.98"/>
<word w="притихна." cl="48" e="True" sen="26" sen_al="s26" auto="e:0.99 cl:0.99 sen_al:0.97"/>
<word w="Накрая" cl="49" cl_al="c49" auto="cl:0.81 cl_al:0.93"/>
<word w="хлебарят" cl="49" auto="cl:0.81"/>
<word w="заяви," cl="49" auto="cl:0.81"/>
<word w="че" cl="50" cl2="49" m="N_S" cl_al="c50" auto="cl:0.81 m:0.88 cl_al:0.98"/>
<word w="градът" cl="50" auto="cl:0.81"/>
<word w="може" cl="50" auto="cl:0.81"/>
<word w="да" cl="50" auto="cl:0.81"/>
<word w="почака." cl="50" e="True" sen="27" sen_al="s27" auto="e:0.99 cl:0.81 sen_al:0.95" par="True"/>
<word w="Три"/>
<word w="седмици"/>
<word w="градът"/>
<word w="живя"/>
<word w="без"/>
<word w="часовник." e="True" sen="28" sen_al="s28" auto="e:0.99 sen_al:0.97"/>
<word w="Хората"/>
<word w="се"/>
<word w="будеха,"/>
<word w="когато"/>
<word w="улицата"/>
<word w="замиришеше"/>
<word w="на"/>
<word w="хляб." e="True" sen="29" sen_al="s29" auto="e:0.99 sen_al:0.93"/>
<word w="Учителката"/>
<word w="завършваше"/>
<word w="урока,"/>
<word w="щом"/>
<word w="сянката"/>
<word w="на"/>
<word w="липата"/>
<word w="стигнеше"/>
<word w="до"/>
<word w="оградата." e="True" sen="30" sen_al="s30" auto="e:0.99 sen_al:0.95"/>
<word w="Шофьорът"/>
<word w="чакаше,"/>
<word w="докато"/>
<word w="дойдат"/>
<word w="всички." e="True" sen="31" sen_al="s31" auto="e:0.99 sen_al:0.68"/>
<word w="Вече"/>
<word w="никой"/>
<word w="не"/>
<word w="изпускаше"/>
<word w="автобуса." e="True" sen="32" sen_al="s31" auto="e:0.99 sen_al:0.68"/>
<word w="Вечер"/>
<word w="съседите"/>
<word w="сядаха"/>
<word w="пред"/>
<word w="портите"/>
<word w="и"/>
<word w="си"/>
<word w="приказваха,"/>
<word w="докато"/>
<word w="се"/>
<word w="стъмни." e="True" sen="33" sen_al="s32" auto="e:0.99 sen_al:0.94"/>
<word w="Дори"/>
<word w="кметът,"/>
<word w="който"/>
<word w="вечно"/>
<word w="бързаше,"/>
<word w="се"/>
<word w="запали"/>
<word w="по"/>
<word w="шаха." e="True" sen="34" sen_al="s33" auto="e:0.99 sen_al:0.92" par="True"/>
<word w="Една"/>
<word w="сутрин"/>
<word w="Мира"/>
<word w="видя,"/>
<word w="че"/>
<word w="гнездото"/>
<word w="е"/>
<word w="празно." e="True" sen="35" sen_al="s34" auto="e:0.99 sen_al:0.98"/>
<word w="Пет"/>
<word w="млади"/>
<word w="птици"/>
<word w="кръжаха"/>
<word w="над"/>
<word w="площада." e="True" sen="36" sen_al="s35" auto="e:0.99 sen_al:0.96"/>
<word w="Тя"/>
<word w="издърпа"/>
<word w="сламката,"/>
<word w="смаза"/>
<word w="колелата"/>
<word w="и"/>
<word w="побутна"/>
<word w="махалото." e="True" sen="37" sen_al="s36" auto="e:0.99 sen_al:0.91"/>
<word w="Часовникът"/>
<word w="се"/>
<word w="прокашля"/>
<word w="и"/>
<word w="удари"/>
<word w="дванайсет,"/>
<word w="макар"/>
<word w="че"/>
<word w="беше"/>
<word w="едва"/>
<word w="осем." e="True" sen="38" sen_al="s37" auto="e:0.99 sen_al:0.62"/>
<word w="Всички"/>
<word w="се"/>
<word w="засмяха." e="True" sen="39" sen_al="s38" auto="e:0.99 sen_al:0.84"/>
<word w="Оттогава"/>
<word w="до"/>
<word w="циферблата"/>
<word w="виси"/>
<word w="малка"/>
<word w="дървена"/>
<word w="къщичка." e="True" sen="40" sen_al="s39" auto="e:0.99 sen_al:0.92"/>
<word w="А"/>
<word w="ако"/>
<word w="напролет"/>
<word w="часовникът"/>
<word w="малко"/>
<word w="изостава,"/>
<word w="никой"/>
<word w="не"/>
<word w="се"/>
<word w="оплаква." e="True" sen="41" sen_al="s40" auto="e:0.99 sen_al:0.96" par="True"/>
</text>
