<?xml version="1.0"?>
<instance>
 <presentation name="satellite-80-4" format="XCSP 2.1">The value 1000 * a + t is antenna a from minute t.</presentation>
 <domains nbDomains="80">
  <domain name="D0" nbValues="32">2067..2082 4059..4074</domain>
  <domain name="D1" nbValues="32">1040..1055 2058..2073</domain>
  <domain name="D2" nbValues="32">1055..1070 2046..2061</domain>
  <domain name="D3" nbValues="32">1055..1070 3051..3066</domain>
  <domain name="D4" nbValues="32">1097..1112 4088..4103</domain>
  <domain name="D5" nbValues="32">2059..2074 3045..3060</domain>
  <domain name="D6" nbValues="32">1073..1088 3078..3093</domain>
  <domain name="D7" nbValues="32">1092..1107 2088..2103</domain>
  <domain name="D8" nbValues="32">1139..1154 2123..2138</domain>
  <domain name="D9" nbValues="32">2062..2077 3080..3095</domain>
  <domain name="D10" nbValues="32">2080..2095 4070..4085</domain>
  <domain name="D11" nbValues="32">2089..2104 4096..4111</domain>
  <domain name="D12" nbValues="32">1181..1196 3184..3199</domain>
  <domain name="D13" nbValues="32">2025..2040 4023..4038</domain>
  <domain name="D14" nbValues="32">1054..1069 4052..4067</domain>
  <domain name="D15" nbValues="32">2083..2098 4081..4096</domain>
  <domain name="D16" nbValues="32">3127..3142 4133..4148</domain>
  <domain name="D17" nbValues="32">2105..2120 4118..4133</domain>
  <domain name="D18" nbValues="32">3039..3054 4030..4045</domain>
  <domain name="D19" nbValues="32">3078..3093 4069..4084</domain>
  <domain name="D20" nbValues="32">2123..2138 4135..4150</domain>
  <domain name="D21" nbValues="32">1133..1148 2130..2145</domain>
  <domain name="D22" nbValues="32">2197..2212 4187..4202</domain>
  <domain name="D23" nbValues="32">1015..1030 2007..2022</domain>
  <domain name="D24" nbValues="32">2153..2168 3143..3158</domain>
  <domain name="D25" nbValues="32">2101..2116 4098..4113</domain>
  <domain name="D26" nbValues="32">2162..2177 4159..4174</domain>
  <domain name="D27" nbValues="32">1000..1015 2011..2026</domain>
  <domain name="D28" nbValues="32">3088..3103 4084..4099</domain>
  <domain name="D29" nbValues="32">1048..1063 2039..2054</domain>
  <domain name="D30" nbValues="32">1158..1173 2165..2180</domain>
  <domain name="D31" nbValues="32">2147..2162 3143..3158</domain>
  <domain name="D32" nbValues="32">1064..1079 2060..2075</domain>
  <domain name="D33" nbValues="32">2156..2171 4160..4175</domain>
  <domain name="D34" nbValues="32">1101..1116 4103..4118</domain>
  <domain name="D35" nbValues="32">2164..2179 4158..4173</domain>
  <domain name="D36" nbValues="32">3014..3029 4009..4024</domain>
  <domain name="D37" nbValues="32">1036..1051 4042..4057</domain>
  <domain name="D38" nbValues="32">1078..1093 4082..4097</domain>
  <domain name="D39" nbValues="32">2210..2225 4213..4228</domain>
  <domain name="D40" nbValues="32">1160..1175 3154..3169</domain>
  <domain name="D41" nbValues="32">1145..1160 4148..4163</domain>
  <domain name="D42" nbValues="32">2090..2105 3086..3101</domain>
  <domain name="D43" nbValues="32">2014..2029 3010..3025</domain>
  <domain name="D44" nbValues="32">1093..1108 4101..4116</domain>
  <domain name="D45" nbValues="32">1109..1124 4107..4122</domain>
  <domain name="D46" nbValues="32">1179..1194 4186..4201</domain>
  <domain name="D47" nbValues="32">3075..3090 4081..4096</domain>
  <domain name="D48" nbValues="32">1195..1210 2194..2209</domain>
  <domain name="D49" nbValues="32">3000..3015 4000..4015</domain>
  <domain name="D50" nbValues="32">2090..2105 4106..4121</domain>
  <domain name="D51" nbValues="32">1145..1160 4141..4156</domain>
  <domain name="D52" nbValues="32">2010..2025 4000..4015</domain>
  <domain name="D53" nbValues="32">2037..2052 3020..3035</domain>
  <domain name="D54" nbValues="32">3040..3055 4056..4071</domain>
  <domain name="D55" nbValues="32">1177..1192 3179..3194</domain>
  <domain name="D56" nbValues="32">2185..2200 3184..3199</domain>
  <domain name="D57" nbValues="32">2163..2178 4162..4177</domain>
  <domain name="D58" nbValues="32">1165..1180 3174..3189</domain>
  <domain name="D59" nbValues="32">1046..1061 4045..4060</domain>
  <domain name="D60" nbValues="32">1205..1220 3201..3216</domain>
  <domain name="D61" nbValues="32">2098..2113 3081..3096</domain>
  <domain name="D62" nbValues="32">2187..2202 4178..4193</domain>
  <domain name="D63" nbValues="32">2178..2193 4176..4191</domain>
  <domain name="D64" nbValues="32">2046..2061 3033..3048</domain>
  <domain name="D65" nbValues="32">3083..3098 4067..4082</domain>
  <domain name="D66" nbValues="32">1185..1200 2185..2200</domain>
  <domain name="D67" nbValues="32">1063..1078 3064..3079</domain>
  <domain name="D68" nbValues="32">1092..1107 4079..4094</domain>
  <domain name="D69" nbValues="32">2108..2123 4101..4116</domain>
  <domain name="D70" nbValues="32">2024..2039 3022..3037</domain>
  <domain name="D71" nbValues="32">1073..1088 2067..2082</domain>
  <domain name="D72" nbValues="32">3077..3092 4079..4094</domain>
  <domain name="D73" nbValues="32">1100..1115 4099..4114</domain>
  <domain name="D74" nbValues="32">1180..1195 4180..4195</domain>
  <domain name="D75" nbValues="32">2025..2040 4028..4043</domain>
  <domain name="D76" nbValues="32">3065..3080 4058..4073</domain>
  <domain name="D77" nbValues="32">3062..3077 4057..4072</domain>
  <domain name="D78" nbValues="32">1060..1075 2065..2080</domain>
  <domain name="D79" nbValues="32">1120..1135 3133..3148</domain>
 </domains>
 <variables nbVariables="80">
  <variable name="r1" domain="D0" />
  <variable name="r2" domain="D1" />
  <variable name="r3" domain="D2" />
  <variable name="r4" domain="D3" />
  <variable name="r5" domain="D4" />
  <variable name="r6" domain="D5" />
  <variable name="r7" domain="D6" />
  <variable name="r8" domain="D7" />
  <variable name="r9" domain="D8" />
  <variable name="r10" domain="D9" />
  <variable name="r11" domain="D10" />
  <variable name="r12" domain="D11" />
  <variable name="r13" domain="D12" />
  <variable name="r14" domain="D13" />
  <variable name="r15" domain="D14" />
  <variable name="r16" domain="D15" />
  <variable name="r17" domain="D16" />
  <variable name="r18" domain="D17" />
  <variable name="r19" domain="D18" />
  <variable name="r20" domain="D19" />
  <variable name="r21" domain="D20" />
  <variable name="r22" domain="D21" />
  <variable name="r23" domain="D22" />
  <variable name="r24" domain="D23" />
  <variable name="r25" domain="D24" />
  <variable name="r26" domain="D25" />
  <variable name="r27" domain="D26" />
  <variable name="r28" domain="D27" />
  <variable name="r29" domain="D28" />
  <variable name="r30" domain="D29" />
  <variable name="r31" domain="D30" />
  <variable name="r32" domain="D31" />
  <variable name="r33" domain="D32" />
  <variable name="r34" domain="D33" />
  <variable name="r35" domain="D34" />
  <variable name="r36" domain="D35" />
  <variable name="r37" domain="D36" />
  <variable name="r38" domain="D37" />
  <variable name="r39" domain="D38" />
  <variable name="r40" domain="D39" />
  <variable name="r41" domain="D40" />
  <variable name="r42" domain="D41" />
  <variable name="r43" domain="D42" />
  <variable name="r44" domain="D43" />
  <variable name="r45" domain="D44" />
  <variable name="r46" domain="D45" />
  <variable name="r47" domain="D46" />
  <variable name="r48" domain="D47" />
  <variable name="r49" domain="D48" />
  <variable name="r50" domain="D49" />
  <variable name="r51" domain="D50" />
  <variable name="r52" domain="D51" />
  <variable name="r53" domain="D52" />
  <variable name="r54" domain="D53" />
  <variable name="r55" domain="D54" />
  <variable name="r56" domain="D55" />
  <variable name="r57" domain="D56" />
  <variable name="r58" domain="D57" />
  <variable name="r59" domain="D58" />
  <variable name="r60" domain="D59" />
  <variable name="r61" domain="D60" />
  <variable name="r62" domain="D61" />
  <variable name="r63" domain="D62" />
  <variable name="r64" domain="D63" />
  <variable name="r65" domain="D64" />
  <variable name="r66" domain="D65" />
  <variable name="r67" domain="D66" />
  <variable name="r68" domain="D67" />
  <variable name="r69" domain="D68" />
  <variable name="r70" domain="D69" />
  <variable name="r71" domain="D70" />
  <variable name="r72" domain="D71" />
  <variable name="r73" domain="D72" />
  <variable name="r74" domain="D73" />
  <variable name="r75" domain="D74" />
  <variable name="r76" domain="D75" />
  <variable name="r77" domain="D76" />
  <variable name="r78" domain="D77" />
  <variable name="r79" domain="D78" />
  <variable name="r80" domain="D79" />
 </variables>
 <predicates nbPredicates="1">
  <predicate name="P0">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>ge(abs(sub(X0,X1)),10)</functional>
   </expression>
  </predicate>
 </predicates>
 <constraints nbConstraints="635">
  <constraint name="C0" arity="2" scope="r1 r2" reference="P0">
   <parameters>r1 r2</parameters>
  </constraint>
  <constraint name="C1" arity="2" scope="r1 r3" reference="P0">
   <parameters>r1 r3</parameters>
  </constraint>
  <constraint name="C2" arity="2" scope="r1 r6" reference="P0">
   <parameters>r1 r6</parameters>
  </constraint>
  <constraint name="C3" arity="2" scope="r1 r8" reference="P0">
   <parameters>r1 r8</parameters>
  </constraint>
  <constraint name="C4" arity="2" scope="r1 r10" reference="P0">
   <parameters>r1 r10</parameters>
  </constraint>
  <constraint name="C5" arity="2" scope="r1 r11" reference="P0">
   <parameters>r1 r11</parameters>
  </constraint>
  <constraint name="C6" arity="2" scope="r1 r12" reference="P0">
   <parameters>r1 r12</parameters>
  </constraint>
  <constraint name="C7" arity="2" scope="r1 r15" reference="P0">
   <parameters>r1 r15</parameters>
  </constraint>
  <constraint name="C8" arity="2" scope="r1 r16" reference="P0">
   <parameters>r1 r16</parameters>
  </constraint>
  <constraint name="C9" arity="2" scope="r1 r20" reference="P0">
   <parameters>r1 r20</parameters>
  </constraint>
  <constraint name="C10" arity="2" scope="r1 r33" reference="P0">
   <parameters>r1 r33</parameters>
  </constraint>
  <constraint name="C11" arity="2" scope="r1 r38" reference="P0">
   <parameters>r1 r38</parameters>
  </constraint>
  <constraint name="C12" arity="2" scope="r1 r39" reference="P0">
   <parameters>r1 r39</parameters>
  </constraint>
  <constraint name="C13" arity="2" scope="r1 r43" reference="P0">
   <parameters>r1 r43</parameters>
  </constraint>
  <constraint name="C14" arity="2" scope="r1 r48" reference="P0">
   <parameters>r1 r48</parameters>
  </constraint>
  <constraint name="C15" arity="2" scope="r1 r51" reference="P0">
   <parameters>r1 r51</parameters>
  </constraint>
  <constraint name="C16" arity="2" scope="r1 r55" reference="P0">
   <parameters>r1 r55</parameters>
  </constraint>
  <constraint name="C17" arity="2" scope="r1 r60" reference="P0">
   <parameters>r1 r60</parameters>
  </constraint>
  <constraint name="C18" arity="2" scope="r1 r65" reference="P0">
   <parameters>r1 r65</parameters>
  </constraint>
  <constraint name="C19" arity="2" scope="r1 r66" reference="P0">
   <parameters>r1 r66</parameters>
  </constraint>
  <constraint name="C20" arity="2" scope="r1 r69" reference="P0">
   <parameters>r1 r69</parameters>
  </constraint>
  <constraint name="C21" arity="2" scope="r1 r72" reference="P0">
   <parameters>r1 r72</parameters>
  </constraint>
  <constraint name="C22" arity="2" scope="r1 r73" reference="P0">
   <parameters>r1 r73</parameters>
  </constraint>
  <constraint name="C23" arity="2" scope="r1 r77" reference="P0">
   <parameters>r1 r77</parameters>
  </constraint>
  <constraint name="C24" arity="2" scope="r1 r78" reference="P0">
   <parameters>r1 r78</parameters>
  </constraint>
  <constraint name="C25" arity="2" scope="r1 r79" reference="P0">
   <parameters>r1 r79</parameters>
  </constraint>
  <constraint name="C26" arity="2" scope="r2 r3" reference="P0">
   <parameters>r2 r3</parameters>
  </constraint>
  <constraint name="C27" arity="2" scope="r2 r4" reference="P0">
   <parameters>r2 r4</parameters>
  </constraint>
  <constraint name="C28" arity="2" scope="r2 r6" reference="P0">
   <parameters>r2 r6</parameters>
  </constraint>
  <constraint name="C29" arity="2" scope="r2 r10" reference="P0">
   <parameters>r2 r10</parameters>
  </constraint>
  <constraint name="C30" arity="2" scope="r2 r11" reference="P0">
   <parameters>r2 r11</parameters>
  </constraint>
  <constraint name="C31" arity="2" scope="r2 r15" reference="P0">
   <parameters>r2 r15</parameters>
  </constraint>
  <constraint name="C32" arity="2" scope="r2 r30" reference="P0">
   <parameters>r2 r30</parameters>
  </constraint>
  <constraint name="C33" arity="2" scope="r2 r33" reference="P0">
   <parameters>r2 r33</parameters>
  </constraint>
  <constraint name="C34" arity="2" scope="r2 r38" reference="P0">
   <parameters>r2 r38</parameters>
  </constraint>
  <constraint name="C35" arity="2" scope="r2 r54" reference="P0">
   <parameters>r2 r54</parameters>
  </constraint>
  <constraint name="C36" arity="2" scope="r2 r60" reference="P0">
   <parameters>r2 r60</parameters>
  </constraint>
  <constraint name="C37" arity="2" scope="r2 r65" reference="P0">
   <parameters>r2 r65</parameters>
  </constraint>
  <constraint name="C38" arity="2" scope="r2 r68" reference="P0">
   <parameters>r2 r68</parameters>
  </constraint>
  <constraint name="C39" arity="2" scope="r2 r72" reference="P0">
   <parameters>r2 r72</parameters>
  </constraint>
  <constraint name="C40" arity="2" scope="r2 r79" reference="P0">
   <parameters>r2 r79</parameters>
  </constraint>
  <constraint name="C41" arity="2" scope="r3 r4" reference="P0">
   <parameters>r3 r4</parameters>
  </constraint>
  <constraint name="C42" arity="2" scope="r3 r6" reference="P0">
   <parameters>r3 r6</parameters>
  </constraint>
  <constraint name="C43" arity="2" scope="r3 r7" reference="P0">
   <parameters>r3 r7</parameters>
  </constraint>
  <constraint name="C44" arity="2" scope="r3 r10" reference="P0">
   <parameters>r3 r10</parameters>
  </constraint>
  <constraint name="C45" arity="2" scope="r3 r14" reference="P0">
   <parameters>r3 r14</parameters>
  </constraint>
  <constraint name="C46" arity="2" scope="r3 r15" reference="P0">
   <parameters>r3 r15</parameters>
  </constraint>
  <constraint name="C47" arity="2" scope="r3 r30" reference="P0">
   <parameters>r3 r30</parameters>
  </constraint>
  <constraint name="C48" arity="2" scope="r3 r33" reference="P0">
   <parameters>r3 r33</parameters>
  </constraint>
  <constraint name="C49" arity="2" scope="r3 r38" reference="P0">
   <parameters>r3 r38</parameters>
  </constraint>
  <constraint name="C50" arity="2" scope="r3 r39" reference="P0">
   <parameters>r3 r39</parameters>
  </constraint>
  <constraint name="C51" arity="2" scope="r3 r54" reference="P0">
   <parameters>r3 r54</parameters>
  </constraint>
  <constraint name="C52" arity="2" scope="r3 r60" reference="P0">
   <parameters>r3 r60</parameters>
  </constraint>
  <constraint name="C53" arity="2" scope="r3 r65" reference="P0">
   <parameters>r3 r65</parameters>
  </constraint>
  <constraint name="C54" arity="2" scope="r3 r68" reference="P0">
   <parameters>r3 r68</parameters>
  </constraint>
  <constraint name="C55" arity="2" scope="r3 r71" reference="P0">
   <parameters>r3 r71</parameters>
  </constraint>
  <constraint name="C56" arity="2" scope="r3 r72" reference="P0">
   <parameters>r3 r72</parameters>
  </constraint>
  <constraint name="C57" arity="2" scope="r3 r76" reference="P0">
   <parameters>r3 r76</parameters>
  </constraint>
  <constraint name="C58" arity="2" scope="r3 r79" reference="P0">
   <parameters>r3 r79</parameters>
  </constraint>
  <constraint name="C59" arity="2" scope="r4 r6" reference="P0">
   <parameters>r4 r6</parameters>
  </constraint>
  <constraint name="C60" arity="2" scope="r4 r7" reference="P0">
   <parameters>r4 r7</parameters>
  </constraint>
  <constraint name="C61" arity="2" scope="r4 r15" reference="P0">
   <parameters>r4 r15</parameters>
  </constraint>
  <constraint name="C62" arity="2" scope="r4 r19" reference="P0">
   <parameters>r4 r19</parameters>
  </constraint>
  <constraint name="C63" arity="2" scope="r4 r30" reference="P0">
   <parameters>r4 r30</parameters>
  </constraint>
  <constraint name="C64" arity="2" scope="r4 r33" reference="P0">
   <parameters>r4 r33</parameters>
  </constraint>
  <constraint name="C65" arity="2" scope="r4 r38" reference="P0">
   <parameters>r4 r38</parameters>
  </constraint>
  <constraint name="C66" arity="2" scope="r4 r39" reference="P0">
   <parameters>r4 r39</parameters>
  </constraint>
  <constraint name="C67" arity="2" scope="r4 r48" reference="P0">
   <parameters>r4 r48</parameters>
  </constraint>
  <constraint name="C68" arity="2" scope="r4 r55" reference="P0">
   <parameters>r4 r55</parameters>
  </constraint>
  <constraint name="C69" arity="2" scope="r4 r60" reference="P0">
   <parameters>r4 r60</parameters>
  </constraint>
  <constraint name="C70" arity="2" scope="r4 r65" reference="P0">
   <parameters>r4 r65</parameters>
  </constraint>
  <constraint name="C71" arity="2" scope="r4 r68" reference="P0">
   <parameters>r4 r68</parameters>
  </constraint>
  <constraint name="C72" arity="2" scope="r4 r72" reference="P0">
   <parameters>r4 r72</parameters>
  </constraint>
  <constraint name="C73" arity="2" scope="r4 r77" reference="P0">
   <parameters>r4 r77</parameters>
  </constraint>
  <constraint name="C74" arity="2" scope="r4 r78" reference="P0">
   <parameters>r4 r78</parameters>
  </constraint>
  <constraint name="C75" arity="2" scope="r4 r79" reference="P0">
   <parameters>r4 r79</parameters>
  </constraint>
  <constraint name="C76" arity="2" scope="r5 r7" reference="P0">
   <parameters>r5 r7</parameters>
  </constraint>
  <constraint name="C77" arity="2" scope="r5 r8" reference="P0">
   <parameters>r5 r8</parameters>
  </constraint>
  <constraint name="C78" arity="2" scope="r5 r11" reference="P0">
   <parameters>r5 r11</parameters>
  </constraint>
  <constraint name="C79" arity="2" scope="r5 r12" reference="P0">
   <parameters>r5 r12</parameters>
  </constraint>
  <constraint name="C80" arity="2" scope="r5 r16" reference="P0">
   <parameters>r5 r16</parameters>
  </constraint>
  <constraint name="C81" arity="2" scope="r5 r20" reference="P0">
   <parameters>r5 r20</parameters>
  </constraint>
  <constraint name="C82" arity="2" scope="r5 r26" reference="P0">
   <parameters>r5 r26</parameters>
  </constraint>
  <constraint name="C83" arity="2" scope="r5 r29" reference="P0">
   <parameters>r5 r29</parameters>
  </constraint>
  <constraint name="C84" arity="2" scope="r5 r35" reference="P0">
   <parameters>r5 r35</parameters>
  </constraint>
  <constraint name="C85" arity="2" scope="r5 r39" reference="P0">
   <parameters>r5 r39</parameters>
  </constraint>
  <constraint name="C86" arity="2" scope="r5 r45" reference="P0">
   <parameters>r5 r45</parameters>
  </constraint>
  <constraint name="C87" arity="2" scope="r5 r46" reference="P0">
   <parameters>r5 r46</parameters>
  </constraint>
  <constraint name="C88" arity="2" scope="r5 r48" reference="P0">
   <parameters>r5 r48</parameters>
  </constraint>
  <constraint name="C89" arity="2" scope="r5 r51" reference="P0">
   <parameters>r5 r51</parameters>
  </constraint>
  <constraint name="C90" arity="2" scope="r5 r66" reference="P0">
   <parameters>r5 r66</parameters>
  </constraint>
  <constraint name="C91" arity="2" scope="r5 r69" reference="P0">
   <parameters>r5 r69</parameters>
  </constraint>
  <constraint name="C92" arity="2" scope="r5 r70" reference="P0">
   <parameters>r5 r70</parameters>
  </constraint>
  <constraint name="C93" arity="2" scope="r5 r72" reference="P0">
   <parameters>r5 r72</parameters>
  </constraint>
  <constraint name="C94" arity="2" scope="r5 r73" reference="P0">
   <parameters>r5 r73</parameters>
  </constraint>
  <constraint name="C95" arity="2" scope="r5 r74" reference="P0">
   <parameters>r5 r74</parameters>
  </constraint>
  <constraint name="C96" arity="2" scope="r5 r80" reference="P0">
   <parameters>r5 r80</parameters>
  </constraint>
  <constraint name="C97" arity="2" scope="r6 r10" reference="P0">
   <parameters>r6 r10</parameters>
  </constraint>
  <constraint name="C98" arity="2" scope="r6 r11" reference="P0">
   <parameters>r6 r11</parameters>
  </constraint>
  <constraint name="C99" arity="2" scope="r6 r16" reference="P0">
   <parameters>r6 r16</parameters>
  </constraint>
  <constraint name="C100" arity="2" scope="r6 r19" reference="P0">
   <parameters>r6 r19</parameters>
  </constraint>
  <constraint name="C101" arity="2" scope="r6 r30" reference="P0">
   <parameters>r6 r30</parameters>
  </constraint>
  <constraint name="C102" arity="2" scope="r6 r33" reference="P0">
   <parameters>r6 r33</parameters>
  </constraint>
  <constraint name="C103" arity="2" scope="r6 r54" reference="P0">
   <parameters>r6 r54</parameters>
  </constraint>
  <constraint name="C104" arity="2" scope="r6 r55" reference="P0">
   <parameters>r6 r55</parameters>
  </constraint>
  <constraint name="C105" arity="2" scope="r6 r65" reference="P0">
   <parameters>r6 r65</parameters>
  </constraint>
  <constraint name="C106" arity="2" scope="r6 r68" reference="P0">
   <parameters>r6 r68</parameters>
  </constraint>
  <constraint name="C107" arity="2" scope="r6 r71" reference="P0">
   <parameters>r6 r71</parameters>
  </constraint>
  <constraint name="C108" arity="2" scope="r6 r72" reference="P0">
   <parameters>r6 r72</parameters>
  </constraint>
  <constraint name="C109" arity="2" scope="r6 r77" reference="P0">
   <parameters>r6 r77</parameters>
  </constraint>
  <constraint name="C110" arity="2" scope="r6 r78" reference="P0">
   <parameters>r6 r78</parameters>
  </constraint>
  <constraint name="C111" arity="2" scope="r6 r79" reference="P0">
   <parameters>r6 r79</parameters>
  </constraint>
  <constraint name="C112" arity="2" scope="r7 r8" reference="P0">
   <parameters>r7 r8</parameters>
  </constraint>
  <constraint name="C113" arity="2" scope="r7 r10" reference="P0">
   <parameters>r7 r10</parameters>
  </constraint>
  <constraint name="C114" arity="2" scope="r7 r15" reference="P0">
   <parameters>r7 r15</parameters>
  </constraint>
  <constraint name="C115" arity="2" scope="r7 r20" reference="P0">
   <parameters>r7 r20</parameters>
  </constraint>
  <constraint name="C116" arity="2" scope="r7 r29" reference="P0">
   <parameters>r7 r29</parameters>
  </constraint>
  <constraint name="C117" arity="2" scope="r7 r33" reference="P0">
   <parameters>r7 r33</parameters>
  </constraint>
  <constraint name="C118" arity="2" scope="r7 r39" reference="P0">
   <parameters>r7 r39</parameters>
  </constraint>
  <constraint name="C119" arity="2" scope="r7 r43" reference="P0">
   <parameters>r7 r43</parameters>
  </constraint>
  <constraint name="C120" arity="2" scope="r7 r45" reference="P0">
   <parameters>r7 r45</parameters>
  </constraint>
  <constraint name="C121" arity="2" scope="r7 r48" reference="P0">
   <parameters>r7 r48</parameters>
  </constraint>
  <constraint name="C122" arity="2" scope="r7 r62" reference="P0">
   <parameters>r7 r62</parameters>
  </constraint>
  <constraint name="C123" arity="2" scope="r7 r66" reference="P0">
   <parameters>r7 r66</parameters>
  </constraint>
  <constraint name="C124" arity="2" scope="r7 r68" reference="P0">
   <parameters>r7 r68</parameters>
  </constraint>
  <constraint name="C125" arity="2" scope="r7 r69" reference="P0">
   <parameters>r7 r69</parameters>
  </constraint>
  <constraint name="C126" arity="2" scope="r7 r72" reference="P0">
   <parameters>r7 r72</parameters>
  </constraint>
  <constraint name="C127" arity="2" scope="r7 r73" reference="P0">
   <parameters>r7 r73</parameters>
  </constraint>
  <constraint name="C128" arity="2" scope="r7 r77" reference="P0">
   <parameters>r7 r77</parameters>
  </constraint>
  <constraint name="C129" arity="2" scope="r7 r78" reference="P0">
   <parameters>r7 r78</parameters>
  </constraint>
  <constraint name="C130" arity="2" scope="r7 r79" reference="P0">
   <parameters>r7 r79</parameters>
  </constraint>
  <constraint name="C131" arity="2" scope="r8 r11" reference="P0">
   <parameters>r8 r11</parameters>
  </constraint>
  <constraint name="C132" arity="2" scope="r8 r12" reference="P0">
   <parameters>r8 r12</parameters>
  </constraint>
  <constraint name="C133" arity="2" scope="r8 r16" reference="P0">
   <parameters>r8 r16</parameters>
  </constraint>
  <constraint name="C134" arity="2" scope="r8 r18" reference="P0">
   <parameters>r8 r18</parameters>
  </constraint>
  <constraint name="C135" arity="2" scope="r8 r26" reference="P0">
   <parameters>r8 r26</parameters>
  </constraint>
  <constraint name="C136" arity="2" scope="r8 r35" reference="P0">
   <parameters>r8 r35</parameters>
  </constraint>
  <constraint name="C137" arity="2" scope="r8 r39" reference="P0">
   <parameters>r8 r39</parameters>
  </constraint>
  <constraint name="C138" arity="2" scope="r8 r43" reference="P0">
   <parameters>r8 r43</parameters>
  </constraint>
  <constraint name="C139" arity="2" scope="r8 r45" reference="P0">
   <parameters>r8 r45</parameters>
  </constraint>
  <constraint name="C140" arity="2" scope="r8 r46" reference="P0">
   <parameters>r8 r46</parameters>
  </constraint>
  <constraint name="C141" arity="2" scope="r8 r51" reference="P0">
   <parameters>r8 r51</parameters>
  </constraint>
  <constraint name="C142" arity="2" scope="r8 r62" reference="P0">
   <parameters>r8 r62</parameters>
  </constraint>
  <constraint name="C143" arity="2" scope="r8 r69" reference="P0">
   <parameters>r8 r69</parameters>
  </constraint>
  <constraint name="C144" arity="2" scope="r8 r70" reference="P0">
   <parameters>r8 r70</parameters>
  </constraint>
  <constraint name="C145" arity="2" scope="r8 r72" reference="P0">
   <parameters>r8 r72</parameters>
  </constraint>
  <constraint name="C146" arity="2" scope="r8 r74" reference="P0">
   <parameters>r8 r74</parameters>
  </constraint>
  <constraint name="C147" arity="2" scope="r8 r79" reference="P0">
   <parameters>r8 r79</parameters>
  </constraint>
  <constraint name="C148" arity="2" scope="r9 r18" reference="P0">
   <parameters>r9 r18</parameters>
  </constraint>
  <constraint name="C149" arity="2" scope="r9 r21" reference="P0">
   <parameters>r9 r21</parameters>
  </constraint>
  <constraint name="C150" arity="2" scope="r9 r22" reference="P0">
   <parameters>r9 r22</parameters>
  </constraint>
  <constraint name="C151" arity="2" scope="r9 r26" reference="P0">
   <parameters>r9 r26</parameters>
  </constraint>
  <constraint name="C152" arity="2" scope="r9 r31" reference="P0">
   <parameters>r9 r31</parameters>
  </constraint>
  <constraint name="C153" arity="2" scope="r9 r32" reference="P0">
   <parameters>r9 r32</parameters>
  </constraint>
  <constraint name="C154" arity="2" scope="r9 r41" reference="P0">
   <parameters>r9 r41</parameters>
  </constraint>
  <constraint name="C155" arity="2" scope="r9 r42" reference="P0">
   <parameters>r9 r42</parameters>
  </constraint>
  <constraint name="C156" arity="2" scope="r9 r52" reference="P0">
   <parameters>r9 r52</parameters>
  </constraint>
  <constraint name="C157" arity="2" scope="r9 r70" reference="P0">
   <parameters>r9 r70</parameters>
  </constraint>
  <constraint name="C158" arity="2" scope="r9 r80" reference="P0">
   <parameters>r9 r80</parameters>
  </constraint>
  <constraint name="C159" arity="2" scope="r10 r11" reference="P0">
   <parameters>r10 r11</parameters>
  </constraint>
  <constraint name="C160" arity="2" scope="r10 r16" reference="P0">
   <parameters>r10 r16</parameters>
  </constraint>
  <constraint name="C161" arity="2" scope="r10 r20" reference="P0">
   <parameters>r10 r20</parameters>
  </constraint>
  <constraint name="C162" arity="2" scope="r10 r29" reference="P0">
   <parameters>r10 r29</parameters>
  </constraint>
  <constraint name="C163" arity="2" scope="r10 r30" reference="P0">
   <parameters>r10 r30</parameters>
  </constraint>
  <constraint name="C164" arity="2" scope="r10 r33" reference="P0">
   <parameters>r10 r33</parameters>
  </constraint>
  <constraint name="C165" arity="2" scope="r10 r43" reference="P0">
   <parameters>r10 r43</parameters>
  </constraint>
  <constraint name="C166" arity="2" scope="r10 r48" reference="P0">
   <parameters>r10 r48</parameters>
  </constraint>
  <constraint name="C167" arity="2" scope="r10 r62" reference="P0">
   <parameters>r10 r62</parameters>
  </constraint>
  <constraint name="C168" arity="2" scope="r10 r65" reference="P0">
   <parameters>r10 r65</parameters>
  </constraint>
  <constraint name="C169" arity="2" scope="r10 r66" reference="P0">
   <parameters>r10 r66</parameters>
  </constraint>
  <constraint name="C170" arity="2" scope="r10 r68" reference="P0">
   <parameters>r10 r68</parameters>
  </constraint>
  <constraint name="C171" arity="2" scope="r10 r72" reference="P0">
   <parameters>r10 r72</parameters>
  </constraint>
  <constraint name="C172" arity="2" scope="r10 r73" reference="P0">
   <parameters>r10 r73</parameters>
  </constraint>
  <constraint name="C173" arity="2" scope="r10 r77" reference="P0">
   <parameters>r10 r77</parameters>
  </constraint>
  <constraint name="C174" arity="2" scope="r10 r78" reference="P0">
   <parameters>r10 r78</parameters>
  </constraint>
  <constraint name="C175" arity="2" scope="r10 r79" reference="P0">
   <parameters>r10 r79</parameters>
  </constraint>
  <constraint name="C176" arity="2" scope="r11 r12" reference="P0">
   <parameters>r11 r12</parameters>
  </constraint>
  <constraint name="C177" arity="2" scope="r11 r15" reference="P0">
   <parameters>r11 r15</parameters>
  </constraint>
  <constraint name="C178" arity="2" scope="r11 r16" reference="P0">
   <parameters>r11 r16</parameters>
  </constraint>
  <constraint name="C179" arity="2" scope="r11 r20" reference="P0">
   <parameters>r11 r20</parameters>
  </constraint>
  <constraint name="C180" arity="2" scope="r11 r26" reference="P0">
   <parameters>r11 r26</parameters>
  </constraint>
  <constraint name="C181" arity="2" scope="r11 r29" reference="P0">
   <parameters>r11 r29</parameters>
  </constraint>
  <constraint name="C182" arity="2" scope="r11 r33" reference="P0">
   <parameters>r11 r33</parameters>
  </constraint>
  <constraint name="C183" arity="2" scope="r11 r39" reference="P0">
   <parameters>r11 r39</parameters>
  </constraint>
  <constraint name="C184" arity="2" scope="r11 r43" reference="P0">
   <parameters>r11 r43</parameters>
  </constraint>
  <constraint name="C185" arity="2" scope="r11 r48" reference="P0">
   <parameters>r11 r48</parameters>
  </constraint>
  <constraint name="C186" arity="2" scope="r11 r51" reference="P0">
   <parameters>r11 r51</parameters>
  </constraint>
  <constraint name="C187" arity="2" scope="r11 r55" reference="P0">
   <parameters>r11 r55</parameters>
  </constraint>
  <constraint name="C188" arity="2" scope="r11 r62" reference="P0">
   <parameters>r11 r62</parameters>
  </constraint>
  <constraint name="C189" arity="2" scope="r11 r66" reference="P0">
   <parameters>r11 r66</parameters>
  </constraint>
  <constraint name="C190" arity="2" scope="r11 r69" reference="P0">
   <parameters>r11 r69</parameters>
  </constraint>
  <constraint name="C191" arity="2" scope="r11 r72" reference="P0">
   <parameters>r11 r72</parameters>
  </constraint>
  <constraint name="C192" arity="2" scope="r11 r73" reference="P0">
   <parameters>r11 r73</parameters>
  </constraint>
  <constraint name="C193" arity="2" scope="r11 r77" reference="P0">
   <parameters>r11 r77</parameters>
  </constraint>
  <constraint name="C194" arity="2" scope="r11 r78" reference="P0">
   <parameters>r11 r78</parameters>
  </constraint>
  <constraint name="C195" arity="2" scope="r11 r79" reference="P0">
   <parameters>r11 r79</parameters>
  </constraint>
  <constraint name="C196" arity="2" scope="r12 r16" reference="P0">
   <parameters>r12 r16</parameters>
  </constraint>
  <constraint name="C197" arity="2" scope="r12 r18" reference="P0">
   <parameters>r12 r18</parameters>
  </constraint>
  <constraint name="C198" arity="2" scope="r12 r26" reference="P0">
   <parameters>r12 r26</parameters>
  </constraint>
  <constraint name="C199" arity="2" scope="r12 r29" reference="P0">
   <parameters>r12 r29</parameters>
  </constraint>
  <constraint name="C200" arity="2" scope="r12 r35" reference="P0">
   <parameters>r12 r35</parameters>
  </constraint>
  <constraint name="C201" arity="2" scope="r12 r39" reference="P0">
   <parameters>r12 r39</parameters>
  </constraint>
  <constraint name="C202" arity="2" scope="r12 r43" reference="P0">
   <parameters>r12 r43</parameters>
  </constraint>
  <constraint name="C203" arity="2" scope="r12 r45" reference="P0">
   <parameters>r12 r45</parameters>
  </constraint>
  <constraint name="C204" arity="2" scope="r12 r46" reference="P0">
   <parameters>r12 r46</parameters>
  </constraint>
  <constraint name="C205" arity="2" scope="r12 r48" reference="P0">
   <parameters>r12 r48</parameters>
  </constraint>
  <constraint name="C206" arity="2" scope="r12 r51" reference="P0">
   <parameters>r12 r51</parameters>
  </constraint>
  <constraint name="C207" arity="2" scope="r12 r62" reference="P0">
   <parameters>r12 r62</parameters>
  </constraint>
  <constraint name="C208" arity="2" scope="r12 r69" reference="P0">
   <parameters>r12 r69</parameters>
  </constraint>
  <constraint name="C209" arity="2" scope="r12 r70" reference="P0">
   <parameters>r12 r70</parameters>
  </constraint>
  <constraint name="C210" arity="2" scope="r12 r72" reference="P0">
   <parameters>r12 r72</parameters>
  </constraint>
  <constraint name="C211" arity="2" scope="r12 r73" reference="P0">
   <parameters>r12 r73</parameters>
  </constraint>
  <constraint name="C212" arity="2" scope="r12 r74" reference="P0">
   <parameters>r12 r74</parameters>
  </constraint>
  <constraint name="C213" arity="2" scope="r12 r79" reference="P0">
   <parameters>r12 r79</parameters>
  </constraint>
  <constraint name="C214" arity="2" scope="r13 r31" reference="P0">
   <parameters>r13 r31</parameters>
  </constraint>
  <constraint name="C215" arity="2" scope="r13 r41" reference="P0">
   <parameters>r13 r41</parameters>
  </constraint>
  <constraint name="C216" arity="2" scope="r13 r47" reference="P0">
   <parameters>r13 r47</parameters>
  </constraint>
  <constraint name="C217" arity="2" scope="r13 r49" reference="P0">
   <parameters>r13 r49</parameters>
  </constraint>
  <constraint name="C218" arity="2" scope="r13 r56" reference="P0">
   <parameters>r13 r56</parameters>
  </constraint>
  <constraint name="C219" arity="2" scope="r13 r57" reference="P0">
   <parameters>r13 r57</parameters>
  </constraint>
  <constraint name="C220" arity="2" scope="r13 r59" reference="P0">
   <parameters>r13 r59</parameters>
  </constraint>
  <constraint name="C221" arity="2" scope="r13 r61" reference="P0">
   <parameters>r13 r61</parameters>
  </constraint>
  <constraint name="C222" arity="2" scope="r13 r67" reference="P0">
   <parameters>r13 r67</parameters>
  </constraint>
  <constraint name="C223" arity="2" scope="r13 r75" reference="P0">
   <parameters>r13 r75</parameters>
  </constraint>
  <constraint name="C224" arity="2" scope="r14 r19" reference="P0">
   <parameters>r14 r19</parameters>
  </constraint>
  <constraint name="C225" arity="2" scope="r14 r24" reference="P0">
   <parameters>r14 r24</parameters>
  </constraint>
  <constraint name="C226" arity="2" scope="r14 r28" reference="P0">
   <parameters>r14 r28</parameters>
  </constraint>
  <constraint name="C227" arity="2" scope="r14 r30" reference="P0">
   <parameters>r14 r30</parameters>
  </constraint>
  <constraint name="C228" arity="2" scope="r14 r37" reference="P0">
   <parameters>r14 r37</parameters>
  </constraint>
  <constraint name="C229" arity="2" scope="r14 r38" reference="P0">
   <parameters>r14 r38</parameters>
  </constraint>
  <constraint name="C230" arity="2" scope="r14 r44" reference="P0">
   <parameters>r14 r44</parameters>
  </constraint>
  <constraint name="C231" arity="2" scope="r14 r50" reference="P0">
   <parameters>r14 r50</parameters>
  </constraint>
  <constraint name="C232" arity="2" scope="r14 r53" reference="P0">
   <parameters>r14 r53</parameters>
  </constraint>
  <constraint name="C233" arity="2" scope="r14 r54" reference="P0">
   <parameters>r14 r54</parameters>
  </constraint>
  <constraint name="C234" arity="2" scope="r14 r60" reference="P0">
   <parameters>r14 r60</parameters>
  </constraint>
  <constraint name="C235" arity="2" scope="r14 r65" reference="P0">
   <parameters>r14 r65</parameters>
  </constraint>
  <constraint name="C236" arity="2" scope="r14 r71" reference="P0">
   <parameters>r14 r71</parameters>
  </constraint>
  <constraint name="C237" arity="2" scope="r14 r76" reference="P0">
   <parameters>r14 r76</parameters>
  </constraint>
  <constraint name="C238" arity="2" scope="r15 r19" reference="P0">
   <parameters>r15 r19</parameters>
  </constraint>
  <constraint name="C239" arity="2" scope="r15 r20" reference="P0">
   <parameters>r15 r20</parameters>
  </constraint>
  <constraint name="C240" arity="2" scope="r15 r30" reference="P0">
   <parameters>r15 r30</parameters>
  </constraint>
  <constraint name="C241" arity="2" scope="r15 r33" reference="P0">
   <parameters>r15 r33</parameters>
  </constraint>
  <constraint name="C242" arity="2" scope="r15 r38" reference="P0">
   <parameters>r15 r38</parameters>
  </constraint>
  <constraint name="C243" arity="2" scope="r15 r39" reference="P0">
   <parameters>r15 r39</parameters>
  </constraint>
  <constraint name="C244" arity="2" scope="r15 r55" reference="P0">
   <parameters>r15 r55</parameters>
  </constraint>
  <constraint name="C245" arity="2" scope="r15 r60" reference="P0">
   <parameters>r15 r60</parameters>
  </constraint>
  <constraint name="C246" arity="2" scope="r15 r66" reference="P0">
   <parameters>r15 r66</parameters>
  </constraint>
  <constraint name="C247" arity="2" scope="r15 r68" reference="P0">
   <parameters>r15 r68</parameters>
  </constraint>
  <constraint name="C248" arity="2" scope="r15 r72" reference="P0">
   <parameters>r15 r72</parameters>
  </constraint>
  <constraint name="C249" arity="2" scope="r15 r76" reference="P0">
   <parameters>r15 r76</parameters>
  </constraint>
  <constraint name="C250" arity="2" scope="r15 r77" reference="P0">
   <parameters>r15 r77</parameters>
  </constraint>
  <constraint name="C251" arity="2" scope="r15 r78" reference="P0">
   <parameters>r15 r78</parameters>
  </constraint>
  <constraint name="C252" arity="2" scope="r15 r79" reference="P0">
   <parameters>r15 r79</parameters>
  </constraint>
  <constraint name="C253" arity="2" scope="r16 r18" reference="P0">
   <parameters>r16 r18</parameters>
  </constraint>
  <constraint name="C254" arity="2" scope="r16 r20" reference="P0">
   <parameters>r16 r20</parameters>
  </constraint>
  <constraint name="C255" arity="2" scope="r16 r26" reference="P0">
   <parameters>r16 r26</parameters>
  </constraint>
  <constraint name="C256" arity="2" scope="r16 r29" reference="P0">
   <parameters>r16 r29</parameters>
  </constraint>
  <constraint name="C257" arity="2" scope="r16 r33" reference="P0">
   <parameters>r16 r33</parameters>
  </constraint>
  <constraint name="C258" arity="2" scope="r16 r35" reference="P0">
   <parameters>r16 r35</parameters>
  </constraint>
  <constraint name="C259" arity="2" scope="r16 r39" reference="P0">
   <parameters>r16 r39</parameters>
  </constraint>
  <constraint name="C260" arity="2" scope="r16 r43" reference="P0">
   <parameters>r16 r43</parameters>
  </constraint>
  <constraint name="C261" arity="2" scope="r16 r45" reference="P0">
   <parameters>r16 r45</parameters>
  </constraint>
  <constraint name="C262" arity="2" scope="r16 r48" reference="P0">
   <parameters>r16 r48</parameters>
  </constraint>
  <constraint name="C263" arity="2" scope="r16 r51" reference="P0">
   <parameters>r16 r51</parameters>
  </constraint>
  <constraint name="C264" arity="2" scope="r16 r62" reference="P0">
   <parameters>r16 r62</parameters>
  </constraint>
  <constraint name="C265" arity="2" scope="r16 r66" reference="P0">
   <parameters>r16 r66</parameters>
  </constraint>
  <constraint name="C266" arity="2" scope="r16 r69" reference="P0">
   <parameters>r16 r69</parameters>
  </constraint>
  <constraint name="C267" arity="2" scope="r16 r70" reference="P0">
   <parameters>r16 r70</parameters>
  </constraint>
  <constraint name="C268" arity="2" scope="r16 r72" reference="P0">
   <parameters>r16 r72</parameters>
  </constraint>
  <constraint name="C269" arity="2" scope="r16 r73" reference="P0">
   <parameters>r16 r73</parameters>
  </constraint>
  <constraint name="C270" arity="2" scope="r16 r74" reference="P0">
   <parameters>r16 r74</parameters>
  </constraint>
  <constraint name="C271" arity="2" scope="r16 r77" reference="P0">
   <parameters>r16 r77</parameters>
  </constraint>
  <constraint name="C272" arity="2" scope="r16 r78" reference="P0">
   <parameters>r16 r78</parameters>
  </constraint>
  <constraint name="C273" arity="2" scope="r16 r79" reference="P0">
   <parameters>r16 r79</parameters>
  </constraint>
  <constraint name="C274" arity="2" scope="r17 r18" reference="P0">
   <parameters>r17 r18</parameters>
  </constraint>
  <constraint name="C275" arity="2" scope="r17 r21" reference="P0">
   <parameters>r17 r21</parameters>
  </constraint>
  <constraint name="C276" arity="2" scope="r17 r25" reference="P0">
   <parameters>r17 r25</parameters>
  </constraint>
  <constraint name="C277" arity="2" scope="r17 r32" reference="P0">
   <parameters>r17 r32</parameters>
  </constraint>
  <constraint name="C278" arity="2" scope="r17 r42" reference="P0">
   <parameters>r17 r42</parameters>
  </constraint>
  <constraint name="C279" arity="2" scope="r17 r52" reference="P0">
   <parameters>r17 r52</parameters>
  </constraint>
  <constraint name="C280" arity="2" scope="r17 r80" reference="P0">
   <parameters>r17 r80</parameters>
  </constraint>
  <constraint name="C281" arity="2" scope="r18 r21" reference="P0">
   <parameters>r18 r21</parameters>
  </constraint>
  <constraint name="C282" arity="2" scope="r18 r26" reference="P0">
   <parameters>r18 r26</parameters>
  </constraint>
  <constraint name="C283" arity="2" scope="r18 r35" reference="P0">
   <parameters>r18 r35</parameters>
  </constraint>
  <constraint name="C284" arity="2" scope="r18 r43" reference="P0">
   <parameters>r18 r43</parameters>
  </constraint>
  <constraint name="C285" arity="2" scope="r18 r45" reference="P0">
   <parameters>r18 r45</parameters>
  </constraint>
  <constraint name="C286" arity="2" scope="r18 r46" reference="P0">
   <parameters>r18 r46</parameters>
  </constraint>
  <constraint name="C287" arity="2" scope="r18 r51" reference="P0">
   <parameters>r18 r51</parameters>
  </constraint>
  <constraint name="C288" arity="2" scope="r18 r52" reference="P0">
   <parameters>r18 r52</parameters>
  </constraint>
  <constraint name="C289" arity="2" scope="r18 r62" reference="P0">
   <parameters>r18 r62</parameters>
  </constraint>
  <constraint name="C290" arity="2" scope="r18 r70" reference="P0">
   <parameters>r18 r70</parameters>
  </constraint>
  <constraint name="C291" arity="2" scope="r18 r74" reference="P0">
   <parameters>r18 r74</parameters>
  </constraint>
  <constraint name="C292" arity="2" scope="r19 r37" reference="P0">
   <parameters>r19 r37</parameters>
  </constraint>
  <constraint name="C293" arity="2" scope="r19 r38" reference="P0">
   <parameters>r19 r38</parameters>
  </constraint>
  <constraint name="C294" arity="2" scope="r19 r54" reference="P0">
   <parameters>r19 r54</parameters>
  </constraint>
  <constraint name="C295" arity="2" scope="r19 r55" reference="P0">
   <parameters>r19 r55</parameters>
  </constraint>
  <constraint name="C296" arity="2" scope="r19 r60" reference="P0">
   <parameters>r19 r60</parameters>
  </constraint>
  <constraint name="C297" arity="2" scope="r19 r65" reference="P0">
   <parameters>r19 r65</parameters>
  </constraint>
  <constraint name="C298" arity="2" scope="r19 r71" reference="P0">
   <parameters>r19 r71</parameters>
  </constraint>
  <constraint name="C299" arity="2" scope="r19 r76" reference="P0">
   <parameters>r19 r76</parameters>
  </constraint>
  <constraint name="C300" arity="2" scope="r19 r78" reference="P0">
   <parameters>r19 r78</parameters>
  </constraint>
  <constraint name="C301" arity="2" scope="r20 r29" reference="P0">
   <parameters>r20 r29</parameters>
  </constraint>
  <constraint name="C302" arity="2" scope="r20 r39" reference="P0">
   <parameters>r20 r39</parameters>
  </constraint>
  <constraint name="C303" arity="2" scope="r20 r43" reference="P0">
   <parameters>r20 r43</parameters>
  </constraint>
  <constraint name="C304" arity="2" scope="r20 r48" reference="P0">
   <parameters>r20 r48</parameters>
  </constraint>
  <constraint name="C305" arity="2" scope="r20 r55" reference="P0">
   <parameters>r20 r55</parameters>
  </constraint>
  <constraint name="C306" arity="2" scope="r20 r60" reference="P0">
   <parameters>r20 r60</parameters>
  </constraint>
  <constraint name="C307" arity="2" scope="r20 r62" reference="P0">
   <parameters>r20 r62</parameters>
  </constraint>
  <constraint name="C308" arity="2" scope="r20 r66" reference="P0">
   <parameters>r20 r66</parameters>
  </constraint>
  <constraint name="C309" arity="2" scope="r20 r68" reference="P0">
   <parameters>r20 r68</parameters>
  </constraint>
  <constraint name="C310" arity="2" scope="r20 r69" reference="P0">
   <parameters>r20 r69</parameters>
  </constraint>
  <constraint name="C311" arity="2" scope="r20 r73" reference="P0">
   <parameters>r20 r73</parameters>
  </constraint>
  <constraint name="C312" arity="2" scope="r20 r77" reference="P0">
   <parameters>r20 r77</parameters>
  </constraint>
  <constraint name="C313" arity="2" scope="r20 r78" reference="P0">
   <parameters>r20 r78</parameters>
  </constraint>
  <constraint name="C314" arity="2" scope="r21 r22" reference="P0">
   <parameters>r21 r22</parameters>
  </constraint>
  <constraint name="C315" arity="2" scope="r21 r26" reference="P0">
   <parameters>r21 r26</parameters>
  </constraint>
  <constraint name="C316" arity="2" scope="r21 r27" reference="P0">
   <parameters>r21 r27</parameters>
  </constraint>
  <constraint name="C317" arity="2" scope="r21 r32" reference="P0">
   <parameters>r21 r32</parameters>
  </constraint>
  <constraint name="C318" arity="2" scope="r21 r36" reference="P0">
   <parameters>r21 r36</parameters>
  </constraint>
  <constraint name="C319" arity="2" scope="r21 r42" reference="P0">
   <parameters>r21 r42</parameters>
  </constraint>
  <constraint name="C320" arity="2" scope="r21 r52" reference="P0">
   <parameters>r21 r52</parameters>
  </constraint>
  <constraint name="C321" arity="2" scope="r21 r70" reference="P0">
   <parameters>r21 r70</parameters>
  </constraint>
  <constraint name="C322" arity="2" scope="r22 r25" reference="P0">
   <parameters>r22 r25</parameters>
  </constraint>
  <constraint name="C323" arity="2" scope="r22 r32" reference="P0">
   <parameters>r22 r32</parameters>
  </constraint>
  <constraint name="C324" arity="2" scope="r22 r42" reference="P0">
   <parameters>r22 r42</parameters>
  </constraint>
  <constraint name="C325" arity="2" scope="r22 r46" reference="P0">
   <parameters>r22 r46</parameters>
  </constraint>
  <constraint name="C326" arity="2" scope="r22 r52" reference="P0">
   <parameters>r22 r52</parameters>
  </constraint>
  <constraint name="C327" arity="2" scope="r22 r70" reference="P0">
   <parameters>r22 r70</parameters>
  </constraint>
  <constraint name="C328" arity="2" scope="r22 r80" reference="P0">
   <parameters>r22 r80</parameters>
  </constraint>
  <constraint name="C329" arity="2" scope="r23 r40" reference="P0">
   <parameters>r23 r40</parameters>
  </constraint>
  <constraint name="C330" arity="2" scope="r23 r47" reference="P0">
   <parameters>r23 r47</parameters>
  </constraint>
  <constraint name="C331" arity="2" scope="r23 r49" reference="P0">
   <parameters>r23 r49</parameters>
  </constraint>
  <constraint name="C332" arity="2" scope="r23 r57" reference="P0">
   <parameters>r23 r57</parameters>
  </constraint>
  <constraint name="C333" arity="2" scope="r23 r63" reference="P0">
   <parameters>r23 r63</parameters>
  </constraint>
  <constraint name="C334" arity="2" scope="r23 r64" reference="P0">
   <parameters>r23 r64</parameters>
  </constraint>
  <constraint name="C335" arity="2" scope="r23 r67" reference="P0">
   <parameters>r23 r67</parameters>
  </constraint>
  <constraint name="C336" arity="2" scope="r23 r75" reference="P0">
   <parameters>r23 r75</parameters>
  </constraint>
  <constraint name="C337" arity="2" scope="r24 r28" reference="P0">
   <parameters>r24 r28</parameters>
  </constraint>
  <constraint name="C338" arity="2" scope="r24 r38" reference="P0">
   <parameters>r24 r38</parameters>
  </constraint>
  <constraint name="C339" arity="2" scope="r24 r44" reference="P0">
   <parameters>r24 r44</parameters>
  </constraint>
  <constraint name="C340" arity="2" scope="r24 r53" reference="P0">
   <parameters>r24 r53</parameters>
  </constraint>
  <constraint name="C341" arity="2" scope="r24 r71" reference="P0">
   <parameters>r24 r71</parameters>
  </constraint>
  <constraint name="C342" arity="2" scope="r24 r76" reference="P0">
   <parameters>r24 r76</parameters>
  </constraint>
  <constraint name="C343" arity="2" scope="r25 r27" reference="P0">
   <parameters>r25 r27</parameters>
  </constraint>
  <constraint name="C344" arity="2" scope="r25 r31" reference="P0">
   <parameters>r25 r31</parameters>
  </constraint>
  <constraint name="C345" arity="2" scope="r25 r32" reference="P0">
   <parameters>r25 r32</parameters>
  </constraint>
  <constraint name="C346" arity="2" scope="r25 r34" reference="P0">
   <parameters>r25 r34</parameters>
  </constraint>
  <constraint name="C347" arity="2" scope="r25 r36" reference="P0">
   <parameters>r25 r36</parameters>
  </constraint>
  <constraint name="C348" arity="2" scope="r25 r41" reference="P0">
   <parameters>r25 r41</parameters>
  </constraint>
  <constraint name="C349" arity="2" scope="r25 r58" reference="P0">
   <parameters>r25 r58</parameters>
  </constraint>
  <constraint name="C350" arity="2" scope="r25 r80" reference="P0">
   <parameters>r25 r80</parameters>
  </constraint>
  <constraint name="C351" arity="2" scope="r26 r29" reference="P0">
   <parameters>r26 r29</parameters>
  </constraint>
  <constraint name="C352" arity="2" scope="r26 r35" reference="P0">
   <parameters>r26 r35</parameters>
  </constraint>
  <constraint name="C353" arity="2" scope="r26 r39" reference="P0">
   <parameters>r26 r39</parameters>
  </constraint>
  <constraint name="C354" arity="2" scope="r26 r43" reference="P0">
   <parameters>r26 r43</parameters>
  </constraint>
  <constraint name="C355" arity="2" scope="r26 r45" reference="P0">
   <parameters>r26 r45</parameters>
  </constraint>
  <constraint name="C356" arity="2" scope="r26 r46" reference="P0">
   <parameters>r26 r46</parameters>
  </constraint>
  <constraint name="C357" arity="2" scope="r26 r48" reference="P0">
   <parameters>r26 r48</parameters>
  </constraint>
  <constraint name="C358" arity="2" scope="r26 r51" reference="P0">
   <parameters>r26 r51</parameters>
  </constraint>
  <constraint name="C359" arity="2" scope="r26 r62" reference="P0">
   <parameters>r26 r62</parameters>
  </constraint>
  <constraint name="C360" arity="2" scope="r26 r69" reference="P0">
   <parameters>r26 r69</parameters>
  </constraint>
  <constraint name="C361" arity="2" scope="r26 r70" reference="P0">
   <parameters>r26 r70</parameters>
  </constraint>
  <constraint name="C362" arity="2" scope="r26 r73" reference="P0">
   <parameters>r26 r73</parameters>
  </constraint>
  <constraint name="C363" arity="2" scope="r26 r74" reference="P0">
   <parameters>r26 r74</parameters>
  </constraint>
  <constraint name="C364" arity="2" scope="r27 r31" reference="P0">
   <parameters>r27 r31</parameters>
  </constraint>
  <constraint name="C365" arity="2" scope="r27 r32" reference="P0">
   <parameters>r27 r32</parameters>
  </constraint>
  <constraint name="C366" arity="2" scope="r27 r34" reference="P0">
   <parameters>r27 r34</parameters>
  </constraint>
  <constraint name="C367" arity="2" scope="r27 r36" reference="P0">
   <parameters>r27 r36</parameters>
  </constraint>
  <constraint name="C368" arity="2" scope="r27 r42" reference="P0">
   <parameters>r27 r42</parameters>
  </constraint>
  <constraint name="C369" arity="2" scope="r27 r52" reference="P0">
   <parameters>r27 r52</parameters>
  </constraint>
  <constraint name="C370" arity="2" scope="r27 r57" reference="P0">
   <parameters>r27 r57</parameters>
  </constraint>
  <constraint name="C371" arity="2" scope="r27 r58" reference="P0">
   <parameters>r27 r58</parameters>
  </constraint>
  <constraint name="C372" arity="2" scope="r27 r63" reference="P0">
   <parameters>r27 r63</parameters>
  </constraint>
  <constraint name="C373" arity="2" scope="r27 r64" reference="P0">
   <parameters>r27 r64</parameters>
  </constraint>
  <constraint name="C374" arity="2" scope="r27 r67" reference="P0">
   <parameters>r27 r67</parameters>
  </constraint>
  <constraint name="C375" arity="2" scope="r27 r75" reference="P0">
   <parameters>r27 r75</parameters>
  </constraint>
  <constraint name="C376" arity="2" scope="r28 r44" reference="P0">
   <parameters>r28 r44</parameters>
  </constraint>
  <constraint name="C377" arity="2" scope="r28 r53" reference="P0">
   <parameters>r28 r53</parameters>
  </constraint>
  <constraint name="C378" arity="2" scope="r28 r71" reference="P0">
   <parameters>r28 r71</parameters>
  </constraint>
  <constraint name="C379" arity="2" scope="r28 r76" reference="P0">
   <parameters>r28 r76</parameters>
  </constraint>
  <constraint name="C380" arity="2" scope="r29 r35" reference="P0">
   <parameters>r29 r35</parameters>
  </constraint>
  <constraint name="C381" arity="2" scope="r29 r39" reference="P0">
   <parameters>r29 r39</parameters>
  </constraint>
  <constraint name="C382" arity="2" scope="r29 r43" reference="P0">
   <parameters>r29 r43</parameters>
  </constraint>
  <constraint name="C383" arity="2" scope="r29 r45" reference="P0">
   <parameters>r29 r45</parameters>
  </constraint>
  <constraint name="C384" arity="2" scope="r29 r46" reference="P0">
   <parameters>r29 r46</parameters>
  </constraint>
  <constraint name="C385" arity="2" scope="r29 r48" reference="P0">
   <parameters>r29 r48</parameters>
  </constraint>
  <constraint name="C386" arity="2" scope="r29 r51" reference="P0">
   <parameters>r29 r51</parameters>
  </constraint>
  <constraint name="C387" arity="2" scope="r29 r62" reference="P0">
   <parameters>r29 r62</parameters>
  </constraint>
  <constraint name="C388" arity="2" scope="r29 r66" reference="P0">
   <parameters>r29 r66</parameters>
  </constraint>
  <constraint name="C389" arity="2" scope="r29 r68" reference="P0">
   <parameters>r29 r68</parameters>
  </constraint>
  <constraint name="C390" arity="2" scope="r29 r69" reference="P0">
   <parameters>r29 r69</parameters>
  </constraint>
  <constraint name="C391" arity="2" scope="r29 r70" reference="P0">
   <parameters>r29 r70</parameters>
  </constraint>
  <constraint name="C392" arity="2" scope="r29 r73" reference="P0">
   <parameters>r29 r73</parameters>
  </constraint>
  <constraint name="C393" arity="2" scope="r29 r74" reference="P0">
   <parameters>r29 r74</parameters>
  </constraint>
  <constraint name="C394" arity="2" scope="r29 r77" reference="P0">
   <parameters>r29 r77</parameters>
  </constraint>
  <constraint name="C395" arity="2" scope="r30 r33" reference="P0">
   <parameters>r30 r33</parameters>
  </constraint>
  <constraint name="C396" arity="2" scope="r30 r38" reference="P0">
   <parameters>r30 r38</parameters>
  </constraint>
  <constraint name="C397" arity="2" scope="r30 r54" reference="P0">
   <parameters>r30 r54</parameters>
  </constraint>
  <constraint name="C398" arity="2" scope="r30 r60" reference="P0">
   <parameters>r30 r60</parameters>
  </constraint>
  <constraint name="C399" arity="2" scope="r30 r65" reference="P0">
   <parameters>r30 r65</parameters>
  </constraint>
  <constraint name="C400" arity="2" scope="r30 r68" reference="P0">
   <parameters>r30 r68</parameters>
  </constraint>
  <constraint name="C401" arity="2" scope="r30 r71" reference="P0">
   <parameters>r30 r71</parameters>
  </constraint>
  <constraint name="C402" arity="2" scope="r30 r76" reference="P0">
   <parameters>r30 r76</parameters>
  </constraint>
  <constraint name="C403" arity="2" scope="r30 r79" reference="P0">
   <parameters>r30 r79</parameters>
  </constraint>
  <constraint name="C404" arity="2" scope="r31 r32" reference="P0">
   <parameters>r31 r32</parameters>
  </constraint>
  <constraint name="C405" arity="2" scope="r31 r34" reference="P0">
   <parameters>r31 r34</parameters>
  </constraint>
  <constraint name="C406" arity="2" scope="r31 r36" reference="P0">
   <parameters>r31 r36</parameters>
  </constraint>
  <constraint name="C407" arity="2" scope="r31 r41" reference="P0">
   <parameters>r31 r41</parameters>
  </constraint>
  <constraint name="C408" arity="2" scope="r31 r42" reference="P0">
   <parameters>r31 r42</parameters>
  </constraint>
  <constraint name="C409" arity="2" scope="r31 r47" reference="P0">
   <parameters>r31 r47</parameters>
  </constraint>
  <constraint name="C410" arity="2" scope="r31 r52" reference="P0">
   <parameters>r31 r52</parameters>
  </constraint>
  <constraint name="C411" arity="2" scope="r31 r56" reference="P0">
   <parameters>r31 r56</parameters>
  </constraint>
  <constraint name="C412" arity="2" scope="r31 r57" reference="P0">
   <parameters>r31 r57</parameters>
  </constraint>
  <constraint name="C413" arity="2" scope="r31 r58" reference="P0">
   <parameters>r31 r58</parameters>
  </constraint>
  <constraint name="C414" arity="2" scope="r31 r59" reference="P0">
   <parameters>r31 r59</parameters>
  </constraint>
  <constraint name="C415" arity="2" scope="r31 r63" reference="P0">
   <parameters>r31 r63</parameters>
  </constraint>
  <constraint name="C416" arity="2" scope="r31 r64" reference="P0">
   <parameters>r31 r64</parameters>
  </constraint>
  <constraint name="C417" arity="2" scope="r31 r67" reference="P0">
   <parameters>r31 r67</parameters>
  </constraint>
  <constraint name="C418" arity="2" scope="r31 r75" reference="P0">
   <parameters>r31 r75</parameters>
  </constraint>
  <constraint name="C419" arity="2" scope="r32 r34" reference="P0">
   <parameters>r32 r34</parameters>
  </constraint>
  <constraint name="C420" arity="2" scope="r32 r36" reference="P0">
   <parameters>r32 r36</parameters>
  </constraint>
  <constraint name="C421" arity="2" scope="r32 r41" reference="P0">
   <parameters>r32 r41</parameters>
  </constraint>
  <constraint name="C422" arity="2" scope="r32 r58" reference="P0">
   <parameters>r32 r58</parameters>
  </constraint>
  <constraint name="C423" arity="2" scope="r32 r80" reference="P0">
   <parameters>r32 r80</parameters>
  </constraint>
  <constraint name="C424" arity="2" scope="r33 r39" reference="P0">
   <parameters>r33 r39</parameters>
  </constraint>
  <constraint name="C425" arity="2" scope="r33 r54" reference="P0">
   <parameters>r33 r54</parameters>
  </constraint>
  <constraint name="C426" arity="2" scope="r33 r60" reference="P0">
   <parameters>r33 r60</parameters>
  </constraint>
  <constraint name="C427" arity="2" scope="r33 r65" reference="P0">
   <parameters>r33 r65</parameters>
  </constraint>
  <constraint name="C428" arity="2" scope="r33 r68" reference="P0">
   <parameters>r33 r68</parameters>
  </constraint>
  <constraint name="C429" arity="2" scope="r33 r72" reference="P0">
   <parameters>r33 r72</parameters>
  </constraint>
  <constraint name="C430" arity="2" scope="r33 r79" reference="P0">
   <parameters>r33 r79</parameters>
  </constraint>
  <constraint name="C431" arity="2" scope="r34 r36" reference="P0">
   <parameters>r34 r36</parameters>
  </constraint>
  <constraint name="C432" arity="2" scope="r34 r42" reference="P0">
   <parameters>r34 r42</parameters>
  </constraint>
  <constraint name="C433" arity="2" scope="r34 r52" reference="P0">
   <parameters>r34 r52</parameters>
  </constraint>
  <constraint name="C434" arity="2" scope="r34 r58" reference="P0">
   <parameters>r34 r58</parameters>
  </constraint>
  <constraint name="C435" arity="2" scope="r34 r63" reference="P0">
   <parameters>r34 r63</parameters>
  </constraint>
  <constraint name="C436" arity="2" scope="r34 r64" reference="P0">
   <parameters>r34 r64</parameters>
  </constraint>
  <constraint name="C437" arity="2" scope="r34 r75" reference="P0">
   <parameters>r34 r75</parameters>
  </constraint>
  <constraint name="C438" arity="2" scope="r35 r39" reference="P0">
   <parameters>r35 r39</parameters>
  </constraint>
  <constraint name="C439" arity="2" scope="r35 r45" reference="P0">
   <parameters>r35 r45</parameters>
  </constraint>
  <constraint name="C440" arity="2" scope="r35 r46" reference="P0">
   <parameters>r35 r46</parameters>
  </constraint>
  <constraint name="C441" arity="2" scope="r35 r48" reference="P0">
   <parameters>r35 r48</parameters>
  </constraint>
  <constraint name="C442" arity="2" scope="r35 r51" reference="P0">
   <parameters>r35 r51</parameters>
  </constraint>
  <constraint name="C443" arity="2" scope="r35 r69" reference="P0">
   <parameters>r35 r69</parameters>
  </constraint>
  <constraint name="C444" arity="2" scope="r35 r70" reference="P0">
   <parameters>r35 r70</parameters>
  </constraint>
  <constraint name="C445" arity="2" scope="r35 r73" reference="P0">
   <parameters>r35 r73</parameters>
  </constraint>
  <constraint name="C446" arity="2" scope="r35 r74" reference="P0">
   <parameters>r35 r74</parameters>
  </constraint>
  <constraint name="C447" arity="2" scope="r35 r80" reference="P0">
   <parameters>r35 r80</parameters>
  </constraint>
  <constraint name="C448" arity="2" scope="r36 r42" reference="P0">
   <parameters>r36 r42</parameters>
  </constraint>
  <constraint name="C449" arity="2" scope="r36 r52" reference="P0">
   <parameters>r36 r52</parameters>
  </constraint>
  <constraint name="C450" arity="2" scope="r36 r57" reference="P0">
   <parameters>r36 r57</parameters>
  </constraint>
  <constraint name="C451" arity="2" scope="r36 r58" reference="P0">
   <parameters>r36 r58</parameters>
  </constraint>
  <constraint name="C452" arity="2" scope="r36 r63" reference="P0">
   <parameters>r36 r63</parameters>
  </constraint>
  <constraint name="C453" arity="2" scope="r36 r64" reference="P0">
   <parameters>r36 r64</parameters>
  </constraint>
  <constraint name="C454" arity="2" scope="r36 r67" reference="P0">
   <parameters>r36 r67</parameters>
  </constraint>
  <constraint name="C455" arity="2" scope="r36 r75" reference="P0">
   <parameters>r36 r75</parameters>
  </constraint>
  <constraint name="C456" arity="2" scope="r37 r44" reference="P0">
   <parameters>r37 r44</parameters>
  </constraint>
  <constraint name="C457" arity="2" scope="r37 r50" reference="P0">
   <parameters>r37 r50</parameters>
  </constraint>
  <constraint name="C458" arity="2" scope="r37 r53" reference="P0">
   <parameters>r37 r53</parameters>
  </constraint>
  <constraint name="C459" arity="2" scope="r37 r54" reference="P0">
   <parameters>r37 r54</parameters>
  </constraint>
  <constraint name="C460" arity="2" scope="r37 r65" reference="P0">
   <parameters>r37 r65</parameters>
  </constraint>
  <constraint name="C461" arity="2" scope="r37 r71" reference="P0">
   <parameters>r37 r71</parameters>
  </constraint>
  <constraint name="C462" arity="2" scope="r37 r76" reference="P0">
   <parameters>r37 r76</parameters>
  </constraint>
  <constraint name="C463" arity="2" scope="r38 r55" reference="P0">
   <parameters>r38 r55</parameters>
  </constraint>
  <constraint name="C464" arity="2" scope="r38 r60" reference="P0">
   <parameters>r38 r60</parameters>
  </constraint>
  <constraint name="C465" arity="2" scope="r38 r76" reference="P0">
   <parameters>r38 r76</parameters>
  </constraint>
  <constraint name="C466" arity="2" scope="r38 r77" reference="P0">
   <parameters>r38 r77</parameters>
  </constraint>
  <constraint name="C467" arity="2" scope="r38 r78" reference="P0">
   <parameters>r38 r78</parameters>
  </constraint>
  <constraint name="C468" arity="2" scope="r38 r79" reference="P0">
   <parameters>r38 r79</parameters>
  </constraint>
  <constraint name="C469" arity="2" scope="r39 r45" reference="P0">
   <parameters>r39 r45</parameters>
  </constraint>
  <constraint name="C470" arity="2" scope="r39 r48" reference="P0">
   <parameters>r39 r48</parameters>
  </constraint>
  <constraint name="C471" arity="2" scope="r39 r51" reference="P0">
   <parameters>r39 r51</parameters>
  </constraint>
  <constraint name="C472" arity="2" scope="r39 r66" reference="P0">
   <parameters>r39 r66</parameters>
  </constraint>
  <constraint name="C473" arity="2" scope="r39 r68" reference="P0">
   <parameters>r39 r68</parameters>
  </constraint>
  <constraint name="C474" arity="2" scope="r39 r69" reference="P0">
   <parameters>r39 r69</parameters>
  </constraint>
  <constraint name="C475" arity="2" scope="r39 r70" reference="P0">
   <parameters>r39 r70</parameters>
  </constraint>
  <constraint name="C476" arity="2" scope="r39 r72" reference="P0">
   <parameters>r39 r72</parameters>
  </constraint>
  <constraint name="C477" arity="2" scope="r39 r73" reference="P0">
   <parameters>r39 r73</parameters>
  </constraint>
  <constraint name="C478" arity="2" scope="r39 r74" reference="P0">
   <parameters>r39 r74</parameters>
  </constraint>
  <constraint name="C479" arity="2" scope="r39 r77" reference="P0">
   <parameters>r39 r77</parameters>
  </constraint>
  <constraint name="C480" arity="2" scope="r39 r79" reference="P0">
   <parameters>r39 r79</parameters>
  </constraint>
  <constraint name="C481" arity="2" scope="r40 r49" reference="P0">
   <parameters>r40 r49</parameters>
  </constraint>
  <constraint name="C482" arity="2" scope="r40 r63" reference="P0">
   <parameters>r40 r63</parameters>
  </constraint>
  <constraint name="C483" arity="2" scope="r41 r42" reference="P0">
   <parameters>r41 r42</parameters>
  </constraint>
  <constraint name="C484" arity="2" scope="r41 r47" reference="P0">
   <parameters>r41 r47</parameters>
  </constraint>
  <constraint name="C485" arity="2" scope="r41 r52" reference="P0">
   <parameters>r41 r52</parameters>
  </constraint>
  <constraint name="C486" arity="2" scope="r41 r56" reference="P0">
   <parameters>r41 r56</parameters>
  </constraint>
  <constraint name="C487" arity="2" scope="r41 r59" reference="P0">
   <parameters>r41 r59</parameters>
  </constraint>
  <constraint name="C488" arity="2" scope="r41 r75" reference="P0">
   <parameters>r41 r75</parameters>
  </constraint>
  <constraint name="C489" arity="2" scope="r41 r80" reference="P0">
   <parameters>r41 r80</parameters>
  </constraint>
  <constraint name="C490" arity="2" scope="r42 r52" reference="P0">
   <parameters>r42 r52</parameters>
  </constraint>
  <constraint name="C491" arity="2" scope="r42 r58" reference="P0">
   <parameters>r42 r58</parameters>
  </constraint>
  <constraint name="C492" arity="2" scope="r42 r59" reference="P0">
   <parameters>r42 r59</parameters>
  </constraint>
  <constraint name="C493" arity="2" scope="r43 r48" reference="P0">
   <parameters>r43 r48</parameters>
  </constraint>
  <constraint name="C494" arity="2" scope="r43 r51" reference="P0">
   <parameters>r43 r51</parameters>
  </constraint>
  <constraint name="C495" arity="2" scope="r43 r62" reference="P0">
   <parameters>r43 r62</parameters>
  </constraint>
  <constraint name="C496" arity="2" scope="r43 r66" reference="P0">
   <parameters>r43 r66</parameters>
  </constraint>
  <constraint name="C497" arity="2" scope="r43 r68" reference="P0">
   <parameters>r43 r68</parameters>
  </constraint>
  <constraint name="C498" arity="2" scope="r43 r70" reference="P0">
   <parameters>r43 r70</parameters>
  </constraint>
  <constraint name="C499" arity="2" scope="r43 r72" reference="P0">
   <parameters>r43 r72</parameters>
  </constraint>
  <constraint name="C500" arity="2" scope="r43 r73" reference="P0">
   <parameters>r43 r73</parameters>
  </constraint>
  <constraint name="C501" arity="2" scope="r43 r77" reference="P0">
   <parameters>r43 r77</parameters>
  </constraint>
  <constraint name="C502" arity="2" scope="r43 r78" reference="P0">
   <parameters>r43 r78</parameters>
  </constraint>
  <constraint name="C503" arity="2" scope="r44 r50" reference="P0">
   <parameters>r44 r50</parameters>
  </constraint>
  <constraint name="C504" arity="2" scope="r44 r53" reference="P0">
   <parameters>r44 r53</parameters>
  </constraint>
  <constraint name="C505" arity="2" scope="r44 r54" reference="P0">
   <parameters>r44 r54</parameters>
  </constraint>
  <constraint name="C506" arity="2" scope="r44 r65" reference="P0">
   <parameters>r44 r65</parameters>
  </constraint>
  <constraint name="C507" arity="2" scope="r44 r71" reference="P0">
   <parameters>r44 r71</parameters>
  </constraint>
  <constraint name="C508" arity="2" scope="r44 r76" reference="P0">
   <parameters>r44 r76</parameters>
  </constraint>
  <constraint name="C509" arity="2" scope="r45 r46" reference="P0">
   <parameters>r45 r46</parameters>
  </constraint>
  <constraint name="C510" arity="2" scope="r45 r48" reference="P0">
   <parameters>r45 r48</parameters>
  </constraint>
  <constraint name="C511" arity="2" scope="r45 r51" reference="P0">
   <parameters>r45 r51</parameters>
  </constraint>
  <constraint name="C512" arity="2" scope="r45 r69" reference="P0">
   <parameters>r45 r69</parameters>
  </constraint>
  <constraint name="C513" arity="2" scope="r45 r70" reference="P0">
   <parameters>r45 r70</parameters>
  </constraint>
  <constraint name="C514" arity="2" scope="r45 r72" reference="P0">
   <parameters>r45 r72</parameters>
  </constraint>
  <constraint name="C515" arity="2" scope="r45 r73" reference="P0">
   <parameters>r45 r73</parameters>
  </constraint>
  <constraint name="C516" arity="2" scope="r45 r74" reference="P0">
   <parameters>r45 r74</parameters>
  </constraint>
  <constraint name="C517" arity="2" scope="r46 r51" reference="P0">
   <parameters>r46 r51</parameters>
  </constraint>
  <constraint name="C518" arity="2" scope="r46 r69" reference="P0">
   <parameters>r46 r69</parameters>
  </constraint>
  <constraint name="C519" arity="2" scope="r46 r70" reference="P0">
   <parameters>r46 r70</parameters>
  </constraint>
  <constraint name="C520" arity="2" scope="r46 r74" reference="P0">
   <parameters>r46 r74</parameters>
  </constraint>
  <constraint name="C521" arity="2" scope="r46 r80" reference="P0">
   <parameters>r46 r80</parameters>
  </constraint>
  <constraint name="C522" arity="2" scope="r47 r49" reference="P0">
   <parameters>r47 r49</parameters>
  </constraint>
  <constraint name="C523" arity="2" scope="r47 r56" reference="P0">
   <parameters>r47 r56</parameters>
  </constraint>
  <constraint name="C524" arity="2" scope="r47 r58" reference="P0">
   <parameters>r47 r58</parameters>
  </constraint>
  <constraint name="C525" arity="2" scope="r47 r59" reference="P0">
   <parameters>r47 r59</parameters>
  </constraint>
  <constraint name="C526" arity="2" scope="r47 r63" reference="P0">
   <parameters>r47 r63</parameters>
  </constraint>
  <constraint name="C527" arity="2" scope="r47 r64" reference="P0">
   <parameters>r47 r64</parameters>
  </constraint>
  <constraint name="C528" arity="2" scope="r47 r67" reference="P0">
   <parameters>r47 r67</parameters>
  </constraint>
  <constraint name="C529" arity="2" scope="r47 r75" reference="P0">
   <parameters>r47 r75</parameters>
  </constraint>
  <constraint name="C530" arity="2" scope="r48 r62" reference="P0">
   <parameters>r48 r62</parameters>
  </constraint>
  <constraint name="C531" arity="2" scope="r48 r66" reference="P0">
   <parameters>r48 r66</parameters>
  </constraint>
  <constraint name="C532" arity="2" scope="r48 r68" reference="P0">
   <parameters>r48 r68</parameters>
  </constraint>
  <constraint name="C533" arity="2" scope="r48 r69" reference="P0">
   <parameters>r48 r69</parameters>
  </constraint>
  <constraint name="C534" arity="2" scope="r48 r70" reference="P0">
   <parameters>r48 r70</parameters>
  </constraint>
  <constraint name="C535" arity="2" scope="r48 r73" reference="P0">
   <parameters>r48 r73</parameters>
  </constraint>
  <constraint name="C536" arity="2" scope="r48 r74" reference="P0">
   <parameters>r48 r74</parameters>
  </constraint>
  <constraint name="C537" arity="2" scope="r48 r77" reference="P0">
   <parameters>r48 r77</parameters>
  </constraint>
  <constraint name="C538" arity="2" scope="r48 r78" reference="P0">
   <parameters>r48 r78</parameters>
  </constraint>
  <constraint name="C539" arity="2" scope="r49 r56" reference="P0">
   <parameters>r49 r56</parameters>
  </constraint>
  <constraint name="C540" arity="2" scope="r49 r57" reference="P0">
   <parameters>r49 r57</parameters>
  </constraint>
  <constraint name="C541" arity="2" scope="r49 r61" reference="P0">
   <parameters>r49 r61</parameters>
  </constraint>
  <constraint name="C542" arity="2" scope="r49 r63" reference="P0">
   <parameters>r49 r63</parameters>
  </constraint>
  <constraint name="C543" arity="2" scope="r49 r64" reference="P0">
   <parameters>r49 r64</parameters>
  </constraint>
  <constraint name="C544" arity="2" scope="r49 r67" reference="P0">
   <parameters>r49 r67</parameters>
  </constraint>
  <constraint name="C545" arity="2" scope="r49 r75" reference="P0">
   <parameters>r49 r75</parameters>
  </constraint>
  <constraint name="C546" arity="2" scope="r50 r53" reference="P0">
   <parameters>r50 r53</parameters>
  </constraint>
  <constraint name="C547" arity="2" scope="r50 r54" reference="P0">
   <parameters>r50 r54</parameters>
  </constraint>
  <constraint name="C548" arity="2" scope="r50 r71" reference="P0">
   <parameters>r50 r71</parameters>
  </constraint>
  <constraint name="C549" arity="2" scope="r51 r62" reference="P0">
   <parameters>r51 r62</parameters>
  </constraint>
  <constraint name="C550" arity="2" scope="r51 r70" reference="P0">
   <parameters>r51 r70</parameters>
  </constraint>
  <constraint name="C551" arity="2" scope="r51 r72" reference="P0">
   <parameters>r51 r72</parameters>
  </constraint>
  <constraint name="C552" arity="2" scope="r51 r74" reference="P0">
   <parameters>r51 r74</parameters>
  </constraint>
  <constraint name="C553" arity="2" scope="r52 r58" reference="P0">
   <parameters>r52 r58</parameters>
  </constraint>
  <constraint name="C554" arity="2" scope="r52 r59" reference="P0">
   <parameters>r52 r59</parameters>
  </constraint>
  <constraint name="C555" arity="2" scope="r53 r71" reference="P0">
   <parameters>r53 r71</parameters>
  </constraint>
  <constraint name="C556" arity="2" scope="r53 r76" reference="P0">
   <parameters>r53 r76</parameters>
  </constraint>
  <constraint name="C557" arity="2" scope="r54 r55" reference="P0">
   <parameters>r54 r55</parameters>
  </constraint>
  <constraint name="C558" arity="2" scope="r54 r65" reference="P0">
   <parameters>r54 r65</parameters>
  </constraint>
  <constraint name="C559" arity="2" scope="r54 r71" reference="P0">
   <parameters>r54 r71</parameters>
  </constraint>
  <constraint name="C560" arity="2" scope="r54 r76" reference="P0">
   <parameters>r54 r76</parameters>
  </constraint>
  <constraint name="C561" arity="2" scope="r55 r60" reference="P0">
   <parameters>r55 r60</parameters>
  </constraint>
  <constraint name="C562" arity="2" scope="r55 r65" reference="P0">
   <parameters>r55 r65</parameters>
  </constraint>
  <constraint name="C563" arity="2" scope="r55 r66" reference="P0">
   <parameters>r55 r66</parameters>
  </constraint>
  <constraint name="C564" arity="2" scope="r55 r68" reference="P0">
   <parameters>r55 r68</parameters>
  </constraint>
  <constraint name="C565" arity="2" scope="r55 r69" reference="P0">
   <parameters>r55 r69</parameters>
  </constraint>
  <constraint name="C566" arity="2" scope="r55 r71" reference="P0">
   <parameters>r55 r71</parameters>
  </constraint>
  <constraint name="C567" arity="2" scope="r55 r73" reference="P0">
   <parameters>r55 r73</parameters>
  </constraint>
  <constraint name="C568" arity="2" scope="r55 r77" reference="P0">
   <parameters>r55 r77</parameters>
  </constraint>
  <constraint name="C569" arity="2" scope="r55 r78" reference="P0">
   <parameters>r55 r78</parameters>
  </constraint>
  <constraint name="C570" arity="2" scope="r56 r57" reference="P0">
   <parameters>r56 r57</parameters>
  </constraint>
  <constraint name="C571" arity="2" scope="r56 r59" reference="P0">
   <parameters>r56 r59</parameters>
  </constraint>
  <constraint name="C572" arity="2" scope="r56 r61" reference="P0">
   <parameters>r56 r61</parameters>
  </constraint>
  <constraint name="C573" arity="2" scope="r56 r67" reference="P0">
   <parameters>r56 r67</parameters>
  </constraint>
  <constraint name="C574" arity="2" scope="r56 r75" reference="P0">
   <parameters>r56 r75</parameters>
  </constraint>
  <constraint name="C575" arity="2" scope="r57 r58" reference="P0">
   <parameters>r57 r58</parameters>
  </constraint>
  <constraint name="C576" arity="2" scope="r57 r59" reference="P0">
   <parameters>r57 r59</parameters>
  </constraint>
  <constraint name="C577" arity="2" scope="r57 r61" reference="P0">
   <parameters>r57 r61</parameters>
  </constraint>
  <constraint name="C578" arity="2" scope="r57 r63" reference="P0">
   <parameters>r57 r63</parameters>
  </constraint>
  <constraint name="C579" arity="2" scope="r57 r64" reference="P0">
   <parameters>r57 r64</parameters>
  </constraint>
  <constraint name="C580" arity="2" scope="r57 r67" reference="P0">
   <parameters>r57 r67</parameters>
  </constraint>
  <constraint name="C581" arity="2" scope="r58 r63" reference="P0">
   <parameters>r58 r63</parameters>
  </constraint>
  <constraint name="C582" arity="2" scope="r58 r64" reference="P0">
   <parameters>r58 r64</parameters>
  </constraint>
  <constraint name="C583" arity="2" scope="r58 r67" reference="P0">
   <parameters>r58 r67</parameters>
  </constraint>
  <constraint name="C584" arity="2" scope="r58 r75" reference="P0">
   <parameters>r58 r75</parameters>
  </constraint>
  <constraint name="C585" arity="2" scope="r59 r67" reference="P0">
   <parameters>r59 r67</parameters>
  </constraint>
  <constraint name="C586" arity="2" scope="r59 r75" reference="P0">
   <parameters>r59 r75</parameters>
  </constraint>
  <constraint name="C587" arity="2" scope="r60 r66" reference="P0">
   <parameters>r60 r66</parameters>
  </constraint>
  <constraint name="C588" arity="2" scope="r60 r68" reference="P0">
   <parameters>r60 r68</parameters>
  </constraint>
  <constraint name="C589" arity="2" scope="r60 r76" reference="P0">
   <parameters>r60 r76</parameters>
  </constraint>
  <constraint name="C590" arity="2" scope="r60 r77" reference="P0">
   <parameters>r60 r77</parameters>
  </constraint>
  <constraint name="C591" arity="2" scope="r60 r78" reference="P0">
   <parameters>r60 r78</parameters>
  </constraint>
  <constraint name="C592" arity="2" scope="r60 r79" reference="P0">
   <parameters>r60 r79</parameters>
  </constraint>
  <constraint name="C593" arity="2" scope="r61 r67" reference="P0">
   <parameters>r61 r67</parameters>
  </constraint>
  <constraint name="C594" arity="2" scope="r62 r66" reference="P0">
   <parameters>r62 r66</parameters>
  </constraint>
  <constraint name="C595" arity="2" scope="r62 r68" reference="P0">
   <parameters>r62 r68</parameters>
  </constraint>
  <constraint name="C596" arity="2" scope="r62 r70" reference="P0">
   <parameters>r62 r70</parameters>
  </constraint>
  <constraint name="C597" arity="2" scope="r62 r73" reference="P0">
   <parameters>r62 r73</parameters>
  </constraint>
  <constraint name="C598" arity="2" scope="r62 r77" reference="P0">
   <parameters>r62 r77</parameters>
  </constraint>
  <constraint name="C599" arity="2" scope="r62 r78" reference="P0">
   <parameters>r62 r78</parameters>
  </constraint>
  <constraint name="C600" arity="2" scope="r63 r64" reference="P0">
   <parameters>r63 r64</parameters>
  </constraint>
  <constraint name="C601" arity="2" scope="r63 r67" reference="P0">
   <parameters>r63 r67</parameters>
  </constraint>
  <constraint name="C602" arity="2" scope="r63 r75" reference="P0">
   <parameters>r63 r75</parameters>
  </constraint>
  <constraint name="C603" arity="2" scope="r64 r67" reference="P0">
   <parameters>r64 r67</parameters>
  </constraint>
  <constraint name="C604" arity="2" scope="r64 r75" reference="P0">
   <parameters>r64 r75</parameters>
  </constraint>
  <constraint name="C605" arity="2" scope="r65 r71" reference="P0">
   <parameters>r65 r71</parameters>
  </constraint>
  <constraint name="C606" arity="2" scope="r65 r72" reference="P0">
   <parameters>r65 r72</parameters>
  </constraint>
  <constraint name="C607" arity="2" scope="r65 r76" reference="P0">
   <parameters>r65 r76</parameters>
  </constraint>
  <constraint name="C608" arity="2" scope="r65 r79" reference="P0">
   <parameters>r65 r79</parameters>
  </constraint>
  <constraint name="C609" arity="2" scope="r66 r68" reference="P0">
   <parameters>r66 r68</parameters>
  </constraint>
  <constraint name="C610" arity="2" scope="r66 r69" reference="P0">
   <parameters>r66 r69</parameters>
  </constraint>
  <constraint name="C611" arity="2" scope="r66 r73" reference="P0">
   <parameters>r66 r73</parameters>
  </constraint>
  <constraint name="C612" arity="2" scope="r66 r77" reference="P0">
   <parameters>r66 r77</parameters>
  </constraint>
  <constraint name="C613" arity="2" scope="r66 r78" reference="P0">
   <parameters>r66 r78</parameters>
  </constraint>
  <constraint name="C614" arity="2" scope="r67 r75" reference="P0">
   <parameters>r67 r75</parameters>
  </constraint>
  <constraint name="C615" arity="2" scope="r68 r72" reference="P0">
   <parameters>r68 r72</parameters>
  </constraint>
  <constraint name="C616" arity="2" scope="r68 r73" reference="P0">
   <parameters>r68 r73</parameters>
  </constraint>
  <constraint name="C617" arity="2" scope="r68 r77" reference="P0">
   <parameters>r68 r77</parameters>
  </constraint>
  <constraint name="C618" arity="2" scope="r68 r78" reference="P0">
   <parameters>r68 r78</parameters>
  </constraint>
  <constraint name="C619" arity="2" scope="r68 r79" reference="P0">
   <parameters>r68 r79</parameters>
  </constraint>
  <constraint name="C620" arity="2" scope="r69 r70" reference="P0">
   <parameters>r69 r70</parameters>
  </constraint>
  <constraint name="C621" arity="2" scope="r69 r72" reference="P0">
   <parameters>r69 r72</parameters>
  </constraint>
  <constraint name="C622" arity="2" scope="r69 r73" reference="P0">
   <parameters>r69 r73</parameters>
  </constraint>
  <constraint name="C623" arity="2" scope="r69 r74" reference="P0">
   <parameters>r69 r74</parameters>
  </constraint>
  <constraint name="C624" arity="2" scope="r69 r77" reference="P0">
   <parameters>r69 r77</parameters>
  </constraint>
  <constraint name="C625" arity="2" scope="r69 r78" reference="P0">
   <parameters>r69 r78</parameters>
  </constraint>
  <constraint name="C626" arity="2" scope="r70 r73" reference="P0">
   <parameters>r70 r73</parameters>
  </constraint>
  <constraint name="C627" arity="2" scope="r70 r74" reference="P0">
   <parameters>r70 r74</parameters>
  </constraint>
  <constraint name="C628" arity="2" scope="r71 r76" reference="P0">
   <parameters>r71 r76</parameters>
  </constraint>
  <constraint name="C629" arity="2" scope="r72 r79" reference="P0">
   <parameters>r72 r79</parameters>
  </constraint>
  <constraint name="C630" arity="2" scope="r73 r74" reference="P0">
   <parameters>r73 r74</parameters>
  </constraint>
  <constraint name="C631" arity="2" scope="r73 r77" reference="P0">
   <parameters>r73 r77</parameters>
  </constraint>
  <constraint name="C632" arity="2" scope="r73 r78" reference="P0">
   <parameters>r73 r78</parameters>
  </constraint>
  <constraint name="C633" arity="2" scope="r74 r80" reference="P0">
   <parameters>r74 r80</parameters>
  </constraint>
  <constraint name="C634" arity="2" scope="r77 r78" reference="P0">
   <parameters>r77 r78</parameters>
  </constraint>
 </constraints>
</instance>
