<?xml version="1.0"?>
<instance>
 <presentation name="model-b-30-6-0.35-0.36" format="XCSP 2.1">Random binary CSP with kappa 1.264.</presentation>
 <domains nbDomains="1">
  <domain name="D0" nbValues="6">0..5</domain>
 </domains>
 <variables nbVariables="30">
  <variable name="x1" domain="D0" />
  <variable name="x2" domain="D0" />
  <variable name="x3" domain="D0" />
  <variable name="x4" domain="D0" />
  <variable name="x5" domain="D0" />
  <variable name="x6" domain="D0" />
  <variable name="x7" domain="D0" />
  <variable name="x8" domain="D0" />
  <variable name="x9" domain="D0" />
  <variable name="x10" domain="D0" />
  <variable name="x11" domain="D0" />
  <variable name="x12" domain="D0" />
  <variable name="x13" domain="D0" />
  <variable name="x14" domain="D0" />
  <variable name="x15" domain="D0" />
  <variable name="x16" domain="D0" />
  <variable name="x17" domain="D0" />
  <variable name="x18" domain="D0" />
  <variable name="x19" domain="D0" />
  <variable name="x20" domain="D0" />
  <variable name="x21" domain="D0" />
  <variable name="x22" domain="D0" />
  <variable name="x23" domain="D0" />
  <variable name="x24" domain="D0" />
  <variable name="x25" domain="D0" />
  <variable name="x26" domain="D0" />
  <variable name="x27" domain="D0" />
  <variable name="x28" domain="D0" />
  <variable name="x29" domain="D0" />
  <variable name="x30" domain="D0" />
 </variables>
 <relations nbRelations="152">
  <relation name="R0" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|1 1|1 2|1 4|2 1|2 2|3 3|3 5|4 3|4 5|5 2|5 3</relation>
  <relation name="R1" arity="2" nbTuples="13" semantics="conflicts">0 3|0 4|1 1|1 2|1 4|1 5|2 2|3 0|3 1|3 5|4 4|5 0|5 3</relation>
  <relation name="R2" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|1 0|2 3|2 4|3 3|3 4|3 5|4 2|4 4|5 0|5 1|5 2</relation>
  <relation name="R3" arity="2" nbTuples="13" semantics="conflicts">0 0|0 5|1 0|2 2|2 3|2 4|3 0|3 2|4 0|4 1|4 4|5 0|5 5</relation>
  <relation name="R4" arity="2" nbTuples="13" semantics="conflicts">0 1|0 3|1 0|1 1|2 1|2 2|2 3|2 4|3 1|4 2|4 5|5 0|5 5</relation>
  <relation name="R5" arity="2" nbTuples="13" semantics="conflicts">0 1|1 2|1 3|1 4|2 0|3 0|3 2|3 3|4 1|4 5|5 0|5 1|5 2</relation>
  <relation name="R6" arity="2" nbTuples="13" semantics="conflicts">0 3|1 2|2 1|2 4|3 0|3 2|3 3|3 5|4 0|4 1|4 4|4 5|5 3</relation>
  <relation name="R7" arity="2" nbTuples="13" semantics="conflicts">0 0|0 4|1 2|1 4|1 5|2 0|2 2|2 4|3 1|3 2|3 3|3 4|5 4</relation>
  <relation name="R8" arity="2" nbTuples="13" semantics="conflicts">0 1|1 0|1 1|1 3|1 4|2 0|2 5|3 0|3 3|4 0|4 2|4 5|5 5</relation>
  <relation name="R9" arity="2" nbTuples="13" semantics="conflicts">0 0|0 5|1 0|1 1|1 3|1 5|2 2|2 4|2 5|3 4|3 5|5 1|5 5</relation>
  <relation name="R10" arity="2" nbTuples="13" semantics="conflicts">0 2|0 5|1 1|1 5|2 0|3 0|3 2|3 4|4 2|4 5|5 1|5 4|5 5</relation>
  <relation name="R11" arity="2" nbTuples="13" semantics="conflicts">0 2|0 5|1 0|1 1|2 0|2 1|2 2|2 3|3 1|4 2|5 0|5 1|5 3</relation>
  <relation name="R12" arity="2" nbTuples="13" semantics="conflicts">0 4|1 0|1 1|1 3|1 5|2 2|2 5|3 5|4 1|4 2|4 4|4 5|5 4</relation>
  <relation name="R13" arity="2" nbTuples="13" semantics="conflicts">0 3|0 4|0 5|1 2|1 4|2 2|2 3|2 5|3 1|4 0|4 3|5 3|5 5</relation>
  <relation name="R14" arity="2" nbTuples="13" semantics="conflicts">0 4|1 2|2 1|3 2|3 3|3 4|3 5|4 1|4 2|4 5|5 2|5 3|5 5</relation>
  <relation name="R15" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|1 1|1 3|1 5|3 0|3 2|3 3|3 5|4 1|4 5|5 1|5 3</relation>
  <relation name="R16" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|0 5|1 5|2 2|2 3|2 4|3 2|4 4|5 1|5 3|5 4|5 5</relation>
  <relation name="R17" arity="2" nbTuples="13" semantics="conflicts">0 4|1 5|2 0|2 1|2 4|2 5|3 2|3 3|3 4|4 2|4 4|5 3|5 4</relation>
  <relation name="R18" arity="2" nbTuples="13" semantics="conflicts">0 3|0 5|1 0|2 1|2 2|3 0|3 3|3 4|4 2|4 5|5 0|5 2|5 5</relation>
  <relation name="R19" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|1 1|1 3|1 4|2 1|3 0|3 1|3 2|3 3|3 5|4 3|5 2</relation>
  <relation name="R20" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|1 2|1 3|2 0|3 1|4 0|4 1|4 2|4 4|5 0|5 2|5 4</relation>
  <relation name="R21" arity="2" nbTuples="13" semantics="conflicts">0 1|1 3|1 5|2 1|2 3|2 5|3 2|3 4|4 1|4 4|5 0|5 1|5 5</relation>
  <relation name="R22" arity="2" nbTuples="13" semantics="conflicts">0 1|1 3|1 4|2 4|3 1|3 2|3 4|3 5|4 1|4 2|4 4|5 0|5 3</relation>
  <relation name="R23" arity="2" nbTuples="13" semantics="conflicts">0 3|0 4|0 5|1 3|2 0|2 3|2 4|3 5|4 0|4 2|5 1|5 3|5 4</relation>
  <relation name="R24" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 4|1 0|1 1|1 2|1 5|2 3|4 3|4 4|5 1|5 3|5 5</relation>
  <relation name="R25" arity="2" nbTuples="13" semantics="conflicts">0 1|0 3|1 3|1 4|1 5|2 1|2 2|2 3|3 0|3 2|3 4|5 1|5 2</relation>
  <relation name="R26" arity="2" nbTuples="13" semantics="conflicts">0 3|0 4|0 5|1 1|1 2|1 4|2 4|2 5|4 1|4 4|4 5|5 3|5 4</relation>
  <relation name="R27" arity="2" nbTuples="13" semantics="conflicts">0 1|1 1|1 2|1 5|2 1|2 2|2 3|2 4|3 0|3 1|3 5|4 1|4 5</relation>
  <relation name="R28" arity="2" nbTuples="13" semantics="conflicts">0 3|0 5|1 1|1 3|1 5|2 1|3 1|3 2|3 4|4 3|5 0|5 1|5 3</relation>
  <relation name="R29" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 3|1 0|1 3|2 2|3 1|3 3|3 5|4 0|4 1|4 2|4 3</relation>
  <relation name="R30" arity="2" nbTuples="13" semantics="conflicts">0 0|0 5|1 3|2 1|2 4|3 1|3 4|3 5|4 3|4 4|5 0|5 2|5 3</relation>
  <relation name="R31" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 3|1 1|1 2|2 2|3 1|3 2|3 3|3 4|3 5|4 0|4 4</relation>
  <relation name="R32" arity="2" nbTuples="13" semantics="conflicts">0 2|0 5|1 1|1 2|1 3|1 4|2 3|3 5|4 0|4 2|4 4|5 2|5 3</relation>
  <relation name="R33" arity="2" nbTuples="13" semantics="conflicts">0 5|1 0|1 1|1 5|2 0|2 1|2 5|3 1|3 2|3 3|3 4|4 4|5 4</relation>
  <relation name="R34" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 2|0 5|1 4|2 1|3 0|3 1|3 3|3 4|4 2|4 3|5 4</relation>
  <relation name="R35" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|1 1|1 4|2 3|3 0|3 3|4 0|4 2|4 4|5 0|5 1|5 5</relation>
  <relation name="R36" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|2 0|2 3|2 4|2 5|3 0|3 1|3 5|4 1|4 4|5 3|5 5</relation>
  <relation name="R37" arity="2" nbTuples="13" semantics="conflicts">1 0|1 4|2 0|2 2|2 3|2 4|3 4|4 3|4 5|5 0|5 1|5 3|5 4</relation>
  <relation name="R38" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|1 1|1 2|1 5|2 2|3 0|3 1|3 2|3 4|3 5|5 1|5 2</relation>
  <relation name="R39" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|1 0|1 2|1 3|1 5|2 3|2 4|3 2|3 4|4 0|4 5|5 2</relation>
  <relation name="R40" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 4|0 5|1 1|1 2|1 4|4 0|4 2|4 4|5 0|5 3|5 5</relation>
  <relation name="R41" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 2|0 4|1 5|2 2|2 3|2 5|3 0|3 4|4 0|4 1|5 0</relation>
  <relation name="R42" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 3|0 4|1 0|1 2|2 5|3 1|4 2|4 5|5 0|5 1|5 3</relation>
  <relation name="R43" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 5|1 1|1 4|2 0|2 2|2 3|2 4|3 1|3 2|3 4|4 2</relation>
  <relation name="R44" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|1 1|2 0|2 2|2 4|3 0|3 3|3 4|4 0|4 1|4 4|5 3</relation>
  <relation name="R45" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|1 0|1 4|2 0|2 1|2 4|4 1|4 3|4 4|5 1|5 2|5 4</relation>
  <relation name="R46" arity="2" nbTuples="13" semantics="conflicts">0 4|0 5|1 0|1 4|2 1|2 2|2 5|3 1|3 2|3 4|3 5|4 5|5 3</relation>
  <relation name="R47" arity="2" nbTuples="13" semantics="conflicts">0 0|0 5|1 0|1 4|2 1|2 3|2 4|3 2|3 3|4 3|4 4|5 0|5 1</relation>
  <relation name="R48" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 5|1 1|2 2|2 3|2 4|3 0|3 1|4 1|4 2|4 3|5 0</relation>
  <relation name="R49" arity="2" nbTuples="13" semantics="conflicts">0 3|1 0|1 3|1 4|2 1|2 3|3 5|4 0|4 1|4 3|4 5|5 0|5 3</relation>
  <relation name="R50" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|0 5|1 0|1 4|2 0|2 4|2 5|4 0|4 1|4 3|5 1|5 5</relation>
  <relation name="R51" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|1 0|1 1|1 4|2 3|3 2|3 4|3 5|4 1|4 2|4 3|5 2</relation>
  <relation name="R52" arity="2" nbTuples="13" semantics="conflicts">0 0|0 5|1 1|1 2|2 0|2 1|2 5|3 1|3 4|4 0|4 4|5 1|5 3</relation>
  <relation name="R53" arity="2" nbTuples="13" semantics="conflicts">0 4|1 1|2 1|2 2|2 4|3 3|3 5|4 2|4 4|5 1|5 2|5 4|5 5</relation>
  <relation name="R54" arity="2" nbTuples="13" semantics="conflicts">0 5|1 0|1 2|1 4|1 5|2 0|2 4|2 5|3 1|3 2|4 0|4 3|5 0</relation>
  <relation name="R55" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|1 1|1 3|2 0|2 1|2 4|3 3|4 3|4 4|5 0|5 1|5 4</relation>
  <relation name="R56" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 2|1 5|2 3|2 4|3 0|3 2|3 3|3 4|3 5|5 3|5 4</relation>
  <relation name="R57" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 4|1 3|1 4|2 0|2 2|2 3|2 4|3 3|4 3|4 5|5 3</relation>
  <relation name="R58" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|1 0|1 2|1 3|2 1|2 3|3 0|3 3|3 5|4 0|4 5|5 1</relation>
  <relation name="R59" arity="2" nbTuples="13" semantics="conflicts">0 1|0 5|1 1|1 4|2 4|2 5|3 1|3 3|3 4|3 5|4 0|5 1|5 4</relation>
  <relation name="R60" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|0 5|1 2|3 2|3 3|3 4|4 1|4 3|4 4|4 5|5 0|5 1</relation>
  <relation name="R61" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|1 2|2 0|2 1|2 4|3 4|4 0|4 3|5 1|5 2|5 3|5 4</relation>
  <relation name="R62" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|1 2|1 3|1 5|2 0|2 3|2 4|3 0|3 2|3 4|4 2|5 1</relation>
  <relation name="R63" arity="2" nbTuples="13" semantics="conflicts">0 2|1 1|1 3|1 4|2 3|2 4|3 2|3 5|4 0|4 1|4 4|5 0|5 4</relation>
  <relation name="R64" arity="2" nbTuples="13" semantics="conflicts">0 1|1 1|1 4|1 5|2 2|3 3|3 5|4 0|4 2|4 3|4 4|5 1|5 5</relation>
  <relation name="R65" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|1 1|1 3|1 5|2 1|2 2|2 3|2 4|3 1|4 0|4 4|5 2</relation>
  <relation name="R66" arity="2" nbTuples="13" semantics="conflicts">0 3|1 0|1 2|2 2|2 4|2 5|3 0|3 1|3 2|3 3|3 4|4 0|5 1</relation>
  <relation name="R67" arity="2" nbTuples="13" semantics="conflicts">0 1|2 0|2 1|2 2|2 3|2 4|3 1|3 4|4 0|4 1|5 0|5 3|5 5</relation>
  <relation name="R68" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 4|0 5|1 4|2 2|2 5|3 2|4 0|4 1|4 2|4 5|5 0</relation>
  <relation name="R69" arity="2" nbTuples="13" semantics="conflicts">0 0|1 0|1 3|1 5|2 0|2 4|3 1|3 2|3 3|4 3|4 5|5 0|5 4</relation>
  <relation name="R70" arity="2" nbTuples="13" semantics="conflicts">0 0|1 3|1 4|2 0|2 3|2 4|3 2|3 3|3 5|4 1|4 2|5 0|5 3</relation>
  <relation name="R71" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 3|0 5|1 1|1 2|1 3|2 4|3 2|4 1|4 5|5 1|5 5</relation>
  <relation name="R72" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|1 2|2 2|2 3|2 5|3 1|3 2|3 5|4 0|4 3|5 4|5 5</relation>
  <relation name="R73" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 3|1 0|1 3|2 2|3 2|3 5|4 4|5 1|5 2|5 3|5 4</relation>
  <relation name="R74" arity="2" nbTuples="13" semantics="conflicts">0 0|1 1|1 5|2 0|2 1|2 2|2 4|3 0|3 1|3 4|4 0|5 2|5 5</relation>
  <relation name="R75" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|1 3|1 5|2 0|2 4|3 1|4 0|4 5|5 0|5 1|5 4|5 5</relation>
  <relation name="R76" arity="2" nbTuples="13" semantics="conflicts">0 3|0 4|1 0|1 3|1 4|2 1|2 4|3 5|4 0|4 3|4 5|5 0|5 4</relation>
  <relation name="R77" arity="2" nbTuples="13" semantics="conflicts">0 3|0 4|1 1|2 3|2 4|2 5|3 5|4 1|4 3|4 5|5 0|5 1|5 3</relation>
  <relation name="R78" arity="2" nbTuples="13" semantics="conflicts">0 2|1 3|2 0|2 2|2 3|2 5|3 5|4 0|4 1|4 3|4 5|5 0|5 1</relation>
  <relation name="R79" arity="2" nbTuples="13" semantics="conflicts">2 1|2 2|2 3|2 5|3 1|3 3|3 4|4 1|4 3|4 4|5 1|5 3|5 4</relation>
  <relation name="R80" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 4|1 0|1 1|1 2|2 0|2 1|2 3|4 2|4 4|5 0|5 3</relation>
  <relation name="R81" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|2 3|2 5|3 1|3 2|3 5|4 0|4 1|4 2|4 3|5 3|5 5</relation>
  <relation name="R82" arity="2" nbTuples="13" semantics="conflicts">0 0|0 4|0 5|1 1|1 2|1 3|1 4|2 1|3 0|3 1|3 4|3 5|4 2</relation>
  <relation name="R83" arity="2" nbTuples="13" semantics="conflicts">0 4|0 5|1 1|1 4|2 0|2 1|2 4|3 0|3 3|3 4|4 5|5 1|5 3</relation>
  <relation name="R84" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 3|1 0|1 1|1 2|1 4|2 5|3 4|4 0|4 5|5 2|5 5</relation>
  <relation name="R85" arity="2" nbTuples="13" semantics="conflicts">0 2|1 2|1 5|2 0|2 5|3 3|3 5|4 3|4 5|5 0|5 2|5 3|5 5</relation>
  <relation name="R86" arity="2" nbTuples="13" semantics="conflicts">1 1|1 2|2 2|2 3|2 4|2 5|3 0|3 1|3 4|5 0|5 1|5 2|5 4</relation>
  <relation name="R87" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 4|1 1|1 4|1 5|2 2|3 0|3 2|3 4|3 5|4 3|5 1</relation>
  <relation name="R88" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 3|2 1|2 4|3 2|3 3|3 4|4 1|4 2|5 1|5 2|5 5</relation>
  <relation name="R89" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|1 0|1 2|2 2|2 3|2 5|3 0|3 1|3 2|4 2|4 4|5 4</relation>
  <relation name="R90" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|2 0|2 1|2 5|3 1|3 2|3 4|4 0|4 3|5 1|5 3|5 5</relation>
  <relation name="R91" arity="2" nbTuples="13" semantics="conflicts">0 3|1 0|1 1|1 2|1 5|2 2|2 5|3 4|3 5|4 0|4 2|4 4|4 5</relation>
  <relation name="R92" arity="2" nbTuples="13" semantics="conflicts">1 3|1 4|2 1|2 2|2 3|2 4|2 5|3 2|4 1|4 2|5 1|5 4|5 5</relation>
  <relation name="R93" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 5|1 3|2 5|3 0|3 3|3 4|3 5|4 0|5 2|5 3|5 5</relation>
  <relation name="R94" arity="2" nbTuples="13" semantics="conflicts">1 1|1 2|1 3|1 4|2 0|2 1|2 4|3 5|4 2|4 3|4 5|5 0|5 1</relation>
  <relation name="R95" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 4|2 2|2 3|2 5|3 1|3 5|4 1|4 2|4 5|5 0|5 4</relation>
  <relation name="R96" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|1 5|2 4|3 0|3 3|3 4|3 5|4 4|4 5|5 2|5 3|5 5</relation>
  <relation name="R97" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|1 0|1 1|1 3|2 3|3 0|4 0|4 1|4 2|4 3|4 5|5 2</relation>
  <relation name="R98" arity="2" nbTuples="13" semantics="conflicts">0 5|1 2|1 3|2 0|2 1|2 3|2 5|3 1|3 4|4 0|5 0|5 1|5 2</relation>
  <relation name="R99" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 5|1 1|1 5|2 0|2 5|3 0|4 4|4 5|5 0|5 1|5 3</relation>
  <relation name="R100" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 3|1 0|1 2|1 5|2 0|2 4|3 1|3 2|4 1|4 4|5 3</relation>
  <relation name="R101" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|1 2|1 4|1 5|2 5|3 1|3 4|3 5|4 4|5 2|5 3|5 4</relation>
  <relation name="R102" arity="2" nbTuples="13" semantics="conflicts">0 5|1 0|1 2|1 3|2 1|2 2|3 0|4 0|4 1|4 3|5 0|5 3|5 4</relation>
  <relation name="R103" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 4|1 3|2 0|2 2|3 2|3 3|3 4|4 1|4 5|5 1|5 2</relation>
  <relation name="R104" arity="2" nbTuples="13" semantics="conflicts">0 1|1 3|1 4|2 0|2 3|2 4|2 5|3 4|3 5|4 0|4 5|5 1|5 5</relation>
  <relation name="R105" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|0 5|1 3|1 4|2 3|3 3|3 5|4 0|4 1|5 1|5 3|5 4</relation>
  <relation name="R106" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|1 1|1 3|1 5|2 0|3 0|3 2|4 0|4 2|5 2|5 3|5 4</relation>
  <relation name="R107" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|1 0|1 3|1 4|2 0|2 2|3 0|4 0|4 3|4 5|5 4|5 5</relation>
  <relation name="R108" arity="2" nbTuples="13" semantics="conflicts">0 4|1 1|1 4|1 5|2 1|3 0|3 2|3 3|3 5|4 1|4 5|5 2|5 4</relation>
  <relation name="R109" arity="2" nbTuples="13" semantics="conflicts">0 5|1 0|1 2|2 1|2 2|2 4|2 5|3 3|4 0|4 2|4 4|5 4|5 5</relation>
  <relation name="R110" arity="2" nbTuples="13" semantics="conflicts">0 1|1 0|1 2|1 3|2 1|2 4|3 0|3 3|3 4|5 2|5 3|5 4|5 5</relation>
  <relation name="R111" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|1 3|1 4|2 1|2 5|3 0|3 4|4 1|4 5|5 0|5 2|5 3</relation>
  <relation name="R112" arity="2" nbTuples="13" semantics="conflicts">0 3|0 5|1 0|1 2|1 4|2 4|3 3|3 4|3 5|4 2|4 4|5 1|5 4</relation>
  <relation name="R113" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 5|2 1|2 4|2 5|3 1|3 3|3 4|3 5|4 0|4 3|5 5</relation>
  <relation name="R114" arity="2" nbTuples="13" semantics="conflicts">0 3|2 2|2 3|3 0|3 2|4 2|4 3|4 4|5 0|5 1|5 2|5 3|5 4</relation>
  <relation name="R115" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 4|1 1|1 3|1 4|2 1|2 5|3 3|3 4|3 5|4 3|4 5</relation>
  <relation name="R116" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|0 5|1 0|1 3|2 0|2 2|2 3|2 5|3 0|4 0|4 2|4 5</relation>
  <relation name="R117" arity="2" nbTuples="13" semantics="conflicts">0 1|0 3|0 5|1 2|1 4|2 0|2 1|2 4|3 4|4 0|5 1|5 4|5 5</relation>
  <relation name="R118" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 4|1 4|2 1|2 2|2 4|3 0|3 2|5 2|5 3|5 4|5 5</relation>
  <relation name="R119" arity="2" nbTuples="13" semantics="conflicts">0 0|0 4|1 1|1 2|2 1|2 2|2 4|3 0|3 2|3 5|4 5|5 1|5 4</relation>
  <relation name="R120" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 5|1 4|2 1|2 2|2 4|3 1|3 5|4 3|4 5|5 0|5 2</relation>
  <relation name="R121" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 2|1 2|1 5|2 0|2 1|2 2|2 3|3 0|4 2|5 1|5 2</relation>
  <relation name="R122" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 4|1 1|1 4|1 5|2 1|2 3|3 0|4 0|4 4|5 3|5 4</relation>
  <relation name="R123" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 3|0 5|1 1|2 1|2 4|3 0|3 1|3 5|4 3|5 0|5 2</relation>
  <relation name="R124" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 4|1 1|1 4|1 5|2 0|2 1|2 4|3 1|3 4|4 1|4 4</relation>
  <relation name="R125" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|1 0|1 2|1 3|2 0|3 2|3 3|4 0|5 0|5 1|5 4|5 5</relation>
  <relation name="R126" arity="2" nbTuples="13" semantics="conflicts">0 2|1 4|1 5|2 0|2 1|2 3|2 4|3 0|4 0|4 3|5 2|5 3|5 4</relation>
  <relation name="R127" arity="2" nbTuples="13" semantics="conflicts">0 1|2 2|2 5|3 1|3 2|3 3|4 0|4 1|4 3|5 1|5 2|5 3|5 5</relation>
  <relation name="R128" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|0 5|1 0|1 4|1 5|2 0|2 4|3 0|3 3|3 4|4 0|4 2</relation>
  <relation name="R129" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|1 0|1 1|1 3|1 5|2 1|2 5|3 0|3 1|3 3|3 4|5 2</relation>
  <relation name="R130" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 2|0 3|0 5|1 1|1 2|1 5|2 2|2 4|2 5|3 1|5 4</relation>
  <relation name="R131" arity="2" nbTuples="13" semantics="conflicts">0 1|1 1|1 2|1 4|1 5|2 0|2 4|3 2|3 3|4 1|5 0|5 1|5 4</relation>
  <relation name="R132" arity="2" nbTuples="13" semantics="conflicts">0 1|0 5|1 5|2 0|2 4|3 2|3 3|3 5|4 3|5 0|5 1|5 2|5 5</relation>
  <relation name="R133" arity="2" nbTuples="13" semantics="conflicts">0 0|0 5|1 2|2 1|2 4|3 3|3 4|4 3|4 5|5 0|5 2|5 4|5 5</relation>
  <relation name="R134" arity="2" nbTuples="13" semantics="conflicts">0 3|0 4|1 1|1 4|1 5|2 2|3 3|4 3|4 4|5 1|5 2|5 3|5 5</relation>
  <relation name="R135" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|1 0|1 1|1 2|1 4|1 5|2 2|3 0|3 5|4 1|4 2|4 5</relation>
  <relation name="R136" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|0 4|1 0|1 4|2 3|3 0|3 2|3 4|4 0|4 1|4 5|5 0</relation>
  <relation name="R137" arity="2" nbTuples="13" semantics="conflicts">0 5|1 0|1 4|1 5|2 0|2 2|2 3|2 4|2 5|3 4|4 1|5 0|5 1</relation>
  <relation name="R138" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|0 5|1 0|1 1|1 3|2 0|2 2|2 5|3 0|3 1|3 3|4 5</relation>
  <relation name="R139" arity="2" nbTuples="13" semantics="conflicts">0 4|1 3|2 0|2 2|2 4|2 5|3 1|3 3|3 4|3 5|4 2|5 1|5 2</relation>
  <relation name="R140" arity="2" nbTuples="13" semantics="conflicts">0 2|1 0|1 1|2 0|2 2|2 3|2 4|3 3|4 0|4 1|4 2|4 4|5 0</relation>
  <relation name="R141" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 5|1 0|1 4|1 5|2 2|3 0|3 3|3 4|4 2|4 5|5 1</relation>
  <relation name="R142" arity="2" nbTuples="13" semantics="conflicts">0 1|0 4|0 5|1 2|1 3|1 4|2 2|2 4|3 2|4 0|4 1|4 5|5 0</relation>
  <relation name="R143" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|0 4|1 1|1 4|2 0|3 2|3 3|3 4|3 5|4 3|5 1|5 4</relation>
  <relation name="R144" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|1 1|1 3|1 4|2 2|2 3|3 0|3 2|3 3|3 5|4 4|5 1</relation>
  <relation name="R145" arity="2" nbTuples="13" semantics="conflicts">0 2|0 5|1 2|1 3|1 4|2 2|2 4|3 2|3 3|3 4|3 5|4 3|5 3</relation>
  <relation name="R146" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 3|0 5|1 3|2 0|2 1|2 2|3 1|3 3|4 0|5 2|5 4</relation>
  <relation name="R147" arity="2" nbTuples="13" semantics="conflicts">0 2|0 3|0 4|1 4|2 5|3 2|3 4|3 5|4 0|4 1|5 0|5 2|5 5</relation>
  <relation name="R148" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 4|1 0|1 4|1 5|2 1|2 3|3 0|4 1|4 3|4 5|5 4</relation>
  <relation name="R149" arity="2" nbTuples="13" semantics="conflicts">0 2|2 1|2 2|2 4|2 5|3 0|3 4|3 5|4 4|5 1|5 3|5 4|5 5</relation>
  <relation name="R150" arity="2" nbTuples="13" semantics="conflicts">0 0|0 5|1 2|1 3|1 4|2 3|3 0|3 2|3 4|3 5|4 3|4 5|5 2</relation>
  <relation name="R151" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|0 5|1 0|1 1|1 2|2 1|3 0|3 2|3 4|4 1|4 4|5 2</relation>
 </relations>
 <constraints nbConstraints="152">
  <constraint name="C0" arity="2" scope="x1 x2" reference="R0" />
  <constraint name="C1" arity="2" scope="x1 x5" reference="R1" />
  <constraint name="C2" arity="2" scope="x1 x7" reference="R2" />
  <constraint name="C3" arity="2" scope="x1 x9" reference="R3" />
  <constraint name="C4" arity="2" scope="x1 x13" reference="R4" />
  <constraint name="C5" arity="2" scope="x1 x14" reference="R5" />
  <constraint name="C6" arity="2" scope="x1 x21" reference="R6" />
  <constraint name="C7" arity="2" scope="x1 x23" reference="R7" />
  <constraint name="C8" arity="2" scope="x1 x27" reference="R8" />
  <constraint name="C9" arity="2" scope="x2 x3" reference="R9" />
  <constraint name="C10" arity="2" scope="x2 x4" reference="R10" />
  <constraint name="C11" arity="2" scope="x2 x10" reference="R11" />
  <constraint name="C12" arity="2" scope="x2 x15" reference="R12" />
  <constraint name="C13" arity="2" scope="x2 x20" reference="R13" />
  <constraint name="C14" arity="2" scope="x2 x21" reference="R14" />
  <constraint name="C15" arity="2" scope="x2 x23" reference="R15" />
  <constraint name="C16" arity="2" scope="x2 x25" reference="R16" />
  <constraint name="C17" arity="2" scope="x2 x26" reference="R17" />
  <constraint name="C18" arity="2" scope="x2 x27" reference="R18" />
  <constraint name="C19" arity="2" scope="x3 x4" reference="R19" />
  <constraint name="C20" arity="2" scope="x3 x13" reference="R20" />
  <constraint name="C21" arity="2" scope="x3 x14" reference="R21" />
  <constraint name="C22" arity="2" scope="x3 x17" reference="R22" />
  <constraint name="C23" arity="2" scope="x3 x24" reference="R23" />
  <constraint name="C24" arity="2" scope="x3 x28" reference="R24" />
  <constraint name="C25" arity="2" scope="x4 x5" reference="R25" />
  <constraint name="C26" arity="2" scope="x4 x10" reference="R26" />
  <constraint name="C27" arity="2" scope="x4 x12" reference="R27" />
  <constraint name="C28" arity="2" scope="x4 x13" reference="R28" />
  <constraint name="C29" arity="2" scope="x4 x14" reference="R29" />
  <constraint name="C30" arity="2" scope="x4 x16" reference="R30" />
  <constraint name="C31" arity="2" scope="x4 x19" reference="R31" />
  <constraint name="C32" arity="2" scope="x4 x22" reference="R32" />
  <constraint name="C33" arity="2" scope="x4 x23" reference="R33" />
  <constraint name="C34" arity="2" scope="x4 x24" reference="R34" />
  <constraint name="C35" arity="2" scope="x4 x25" reference="R35" />
  <constraint name="C36" arity="2" scope="x4 x27" reference="R36" />
  <constraint name="C37" arity="2" scope="x4 x29" reference="R37" />
  <constraint name="C38" arity="2" scope="x5 x6" reference="R38" />
  <constraint name="C39" arity="2" scope="x5 x8" reference="R39" />
  <constraint name="C40" arity="2" scope="x5 x10" reference="R40" />
  <constraint name="C41" arity="2" scope="x5 x14" reference="R41" />
  <constraint name="C42" arity="2" scope="x5 x18" reference="R42" />
  <constraint name="C43" arity="2" scope="x5 x22" reference="R43" />
  <constraint name="C44" arity="2" scope="x5 x24" reference="R44" />
  <constraint name="C45" arity="2" scope="x5 x28" reference="R45" />
  <constraint name="C46" arity="2" scope="x6 x8" reference="R46" />
  <constraint name="C47" arity="2" scope="x6 x13" reference="R47" />
  <constraint name="C48" arity="2" scope="x6 x15" reference="R48" />
  <constraint name="C49" arity="2" scope="x6 x17" reference="R49" />
  <constraint name="C50" arity="2" scope="x6 x21" reference="R50" />
  <constraint name="C51" arity="2" scope="x6 x24" reference="R51" />
  <constraint name="C52" arity="2" scope="x6 x25" reference="R52" />
  <constraint name="C53" arity="2" scope="x6 x30" reference="R53" />
  <constraint name="C54" arity="2" scope="x7 x9" reference="R54" />
  <constraint name="C55" arity="2" scope="x7 x11" reference="R55" />
  <constraint name="C56" arity="2" scope="x7 x14" reference="R56" />
  <constraint name="C57" arity="2" scope="x7 x17" reference="R57" />
  <constraint name="C58" arity="2" scope="x7 x18" reference="R58" />
  <constraint name="C59" arity="2" scope="x7 x19" reference="R59" />
  <constraint name="C60" arity="2" scope="x7 x20" reference="R60" />
  <constraint name="C61" arity="2" scope="x7 x25" reference="R61" />
  <constraint name="C62" arity="2" scope="x7 x27" reference="R62" />
  <constraint name="C63" arity="2" scope="x7 x30" reference="R63" />
  <constraint name="C64" arity="2" scope="x8 x9" reference="R64" />
  <constraint name="C65" arity="2" scope="x8 x12" reference="R65" />
  <constraint name="C66" arity="2" scope="x8 x17" reference="R66" />
  <constraint name="C67" arity="2" scope="x8 x18" reference="R67" />
  <constraint name="C68" arity="2" scope="x8 x19" reference="R68" />
  <constraint name="C69" arity="2" scope="x8 x23" reference="R69" />
  <constraint name="C70" arity="2" scope="x8 x25" reference="R70" />
  <constraint name="C71" arity="2" scope="x8 x27" reference="R71" />
  <constraint name="C72" arity="2" scope="x9 x11" reference="R72" />
  <constraint name="C73" arity="2" scope="x9 x13" reference="R73" />
  <constraint name="C74" arity="2" scope="x9 x15" reference="R74" />
  <constraint name="C75" arity="2" scope="x9 x17" reference="R75" />
  <constraint name="C76" arity="2" scope="x9 x18" reference="R76" />
  <constraint name="C77" arity="2" scope="x9 x21" reference="R77" />
  <constraint name="C78" arity="2" scope="x9 x26" reference="R78" />
  <constraint name="C79" arity="2" scope="x9 x27" reference="R79" />
  <constraint name="C80" arity="2" scope="x10 x13" reference="R80" />
  <constraint name="C81" arity="2" scope="x10 x14" reference="R81" />
  <constraint name="C82" arity="2" scope="x10 x15" reference="R82" />
  <constraint name="C83" arity="2" scope="x10 x28" reference="R83" />
  <constraint name="C84" arity="2" scope="x10 x29" reference="R84" />
  <constraint name="C85" arity="2" scope="x10 x30" reference="R85" />
  <constraint name="C86" arity="2" scope="x11 x12" reference="R86" />
  <constraint name="C87" arity="2" scope="x11 x13" reference="R87" />
  <constraint name="C88" arity="2" scope="x11 x15" reference="R88" />
  <constraint name="C89" arity="2" scope="x11 x17" reference="R89" />
  <constraint name="C90" arity="2" scope="x11 x18" reference="R90" />
  <constraint name="C91" arity="2" scope="x11 x21" reference="R91" />
  <constraint name="C92" arity="2" scope="x11 x29" reference="R92" />
  <constraint name="C93" arity="2" scope="x11 x30" reference="R93" />
  <constraint name="C94" arity="2" scope="x12 x16" reference="R94" />
  <constraint name="C95" arity="2" scope="x12 x17" reference="R95" />
  <constraint name="C96" arity="2" scope="x12 x22" reference="R96" />
  <constraint name="C97" arity="2" scope="x12 x25" reference="R97" />
  <constraint name="C98" arity="2" scope="x12 x28" reference="R98" />
  <constraint name="C99" arity="2" scope="x12 x29" reference="R99" />
  <constraint name="C100" arity="2" scope="x13 x24" reference="R100" />
  <constraint name="C101" arity="2" scope="x13 x25" reference="R101" />
  <constraint name="C102" arity="2" scope="x13 x27" reference="R102" />
  <constraint name="C103" arity="2" scope="x13 x28" reference="R103" />
  <constraint name="C104" arity="2" scope="x14 x24" reference="R104" />
  <constraint name="C105" arity="2" scope="x14 x25" reference="R105" />
  <constraint name="C106" arity="2" scope="x14 x26" reference="R106" />
  <constraint name="C107" arity="2" scope="x14 x28" reference="R107" />
  <constraint name="C108" arity="2" scope="x15 x19" reference="R108" />
  <constraint name="C109" arity="2" scope="x15 x25" reference="R109" />
  <constraint name="C110" arity="2" scope="x15 x27" reference="R110" />
  <constraint name="C111" arity="2" scope="x16 x17" reference="R111" />
  <constraint name="C112" arity="2" scope="x16 x22" reference="R112" />
  <constraint name="C113" arity="2" scope="x16 x23" reference="R113" />
  <constraint name="C114" arity="2" scope="x16 x27" reference="R114" />
  <constraint name="C115" arity="2" scope="x16 x29" reference="R115" />
  <constraint name="C116" arity="2" scope="x16 x30" reference="R116" />
  <constraint name="C117" arity="2" scope="x17 x18" reference="R117" />
  <constraint name="C118" arity="2" scope="x17 x27" reference="R118" />
  <constraint name="C119" arity="2" scope="x18 x20" reference="R119" />
  <constraint name="C120" arity="2" scope="x18 x21" reference="R120" />
  <constraint name="C121" arity="2" scope="x18 x27" reference="R121" />
  <constraint name="C122" arity="2" scope="x18 x28" reference="R122" />
  <constraint name="C123" arity="2" scope="x18 x30" reference="R123" />
  <constraint name="C124" arity="2" scope="x19 x23" reference="R124" />
  <constraint name="C125" arity="2" scope="x19 x27" reference="R125" />
  <constraint name="C126" arity="2" scope="x19 x29" reference="R126" />
  <constraint name="C127" arity="2" scope="x20 x23" reference="R127" />
  <constraint name="C128" arity="2" scope="x20 x27" reference="R128" />
  <constraint name="C129" arity="2" scope="x21 x25" reference="R129" />
  <constraint name="C130" arity="2" scope="x21 x26" reference="R130" />
  <constraint name="C131" arity="2" scope="x21 x29" reference="R131" />
  <constraint name="C132" arity="2" scope="x22 x24" reference="R132" />
  <constraint name="C133" arity="2" scope="x22 x28" reference="R133" />
  <constraint name="C134" arity="2" scope="x22 x30" reference="R134" />
  <constraint name="C135" arity="2" scope="x23 x24" reference="R135" />
  <constraint name="C136" arity="2" scope="x23 x26" reference="R136" />
  <constraint name="C137" arity="2" scope="x23 x27" reference="R137" />
  <constraint name="C138" arity="2" scope="x23 x29" reference="R138" />
  <constraint name="C139" arity="2" scope="x23 x30" reference="R139" />
  <constraint name="C140" arity="2" scope="x24 x25" reference="R140" />
  <constraint name="C141" arity="2" scope="x24 x26" reference="R141" />
  <constraint name="C142" arity="2" scope="x24 x28" reference="R142" />
  <constraint name="C143" arity="2" scope="x24 x30" reference="R143" />
  <constraint name="C144" arity="2" scope="x25 x26" reference="R144" />
  <constraint name="C145" arity="2" scope="x25 x27" reference="R145" />
  <constraint name="C146" arity="2" scope="x25 x30" reference="R146" />
  <constraint name="C147" arity="2" scope="x26 x29" reference="R147" />
  <constraint name="C148" arity="2" scope="x27 x28" reference="R148" />
  <constraint name="C149" arity="2" scope="x27 x29" reference="R149" />
  <constraint name="C150" arity="2" scope="x27 x30" reference="R150" />
  <constraint name="C151" arity="2" scope="x29 x30" reference="R151" />
 </constraints>
</instance>
