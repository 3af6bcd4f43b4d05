<?xml version="1.0"?>
<instance>
 <presentation name="model-a-60-6-0.16-0.3" format="XCSP 2.1">Random binary CSP with kappa 0.940 and a planted solution.</presentation>
 <domains nbDomains="1">
  <domain name="D0" nbValues="6">0..5</domain>
 </domains>
 <variables nbVariables="60">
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
  <variable name="x31" domain="D0" />
  <variable name="x32" domain="D0" />
  <variable name="x33" domain="D0" />
  <variable name="x34" domain="D0" />
  <variable name="x35" domain="D0" />
  <variable name="x36" domain="D0" />
  <variable name="x37" domain="D0" />
  <variable name="x38" domain="D0" />
  <variable name="x39" domain="D0" />
  <variable name="x40" domain="D0" />
  <variable name="x41" domain="D0" />
  <variable name="x42" domain="D0" />
  <variable name="x43" domain="D0" />
  <variable name="x44" domain="D0" />
  <variable name="x45" domain="D0" />
  <variable name="x46" domain="D0" />
  <variable name="x47" domain="D0" />
  <variable name="x48" domain="D0" />
  <variable name="x49" domain="D0" />
  <variable name="x50" domain="D0" />
  <variable name="x51" domain="D0" />
  <variable name="x52" domain="D0" />
  <variable name="x53" domain="D0" />
  <variable name="x54" domain="D0" />
  <variable name="x55" domain="D0" />
  <variable name="x56" domain="D0" />
  <variable name="x57" domain="D0" />
  <variable name="x58" domain="D0" />
  <variable name="x59" domain="D0" />
  <variable name="x60" domain="D0" />
 </variables>
 <relations nbRelations="300">
  <relation name="R0" arity="2" nbTuples="12" semantics="conflicts">0 4|1 3|1 5|2 0|2 3|3 1|3 2|4 0|4 5|5 1|5 4|5 5</relation>
  <relation name="R1" arity="2" nbTuples="11" semantics="conflicts">0 0|2 3|2 4|3 3|3 5|4 2|4 4|5 0|5 1|5 2|5 5</relation>
  <relation name="R2" arity="2" nbTuples="11" semantics="conflicts">0 0|0 5|2 3|2 4|2 5|3 1|3 3|4 1|4 2|4 5|5 1</relation>
  <relation name="R3" arity="2" nbTuples="11" semantics="conflicts">0 3|1 0|1 1|2 2|2 3|2 4|2 5|3 2|5 0|5 1|5 2</relation>
  <relation name="R4" arity="2" nbTuples="12" semantics="conflicts">1 1|1 2|1 3|1 5|2 5|3 1|3 2|4 0|4 5|5 0|5 1|5 4</relation>
  <relation name="R5" arity="2" nbTuples="8" semantics="conflicts">2 2|3 1|3 3|4 1|4 2|4 5|5 0|5 4</relation>
  <relation name="R6" arity="2" nbTuples="15" semantics="conflicts">0 0|0 4|1 2|1 5|2 0|2 1|2 3|2 5|3 2|3 3|3 4|3 5|4 2|4 5|5 5</relation>
  <relation name="R7" arity="2" nbTuples="11" semantics="conflicts">0 4|0 5|1 2|1 3|1 5|2 4|2 5|3 2|3 5|4 1|4 4</relation>
  <relation name="R8" arity="2" nbTuples="10" semantics="conflicts">0 1|0 3|1 1|1 3|1 4|2 3|2 4|4 0|4 5|5 2</relation>
  <relation name="R9" arity="2" nbTuples="10" semantics="conflicts">1 0|2 0|3 0|3 1|3 2|4 1|4 2|4 3|4 4|5 2</relation>
  <relation name="R10" arity="2" nbTuples="9" semantics="conflicts">0 2|0 3|0 5|1 1|1 4|2 1|4 0|4 1|5 1</relation>
  <relation name="R11" arity="2" nbTuples="9" semantics="conflicts">0 4|0 5|1 0|1 5|2 4|3 0|3 2|4 1|4 4</relation>
  <relation name="R12" arity="2" nbTuples="9" semantics="conflicts">0 1|1 2|1 5|2 1|2 2|2 3|3 3|3 5|5 2</relation>
  <relation name="R13" arity="2" nbTuples="10" semantics="conflicts">0 1|0 3|1 1|1 3|1 5|2 5|3 2|3 3|4 3|5 3</relation>
  <relation name="R14" arity="2" nbTuples="6" semantics="conflicts">2 1|2 2|2 3|4 3|4 5|5 2</relation>
  <relation name="R15" arity="2" nbTuples="11" semantics="conflicts">0 0|0 1|0 5|2 0|2 2|2 3|3 3|3 4|4 5|5 1|5 5</relation>
  <relation name="R16" arity="2" nbTuples="11" semantics="conflicts">0 4|1 1|1 2|1 4|2 5|3 1|3 4|4 1|4 3|4 4|5 1</relation>
  <relation name="R17" arity="2" nbTuples="11" semantics="conflicts">0 0|0 1|0 2|0 4|0 5|1 2|2 1|2 4|4 1|4 3|5 4</relation>
  <relation name="R18" arity="2" nbTuples="8" semantics="conflicts">1 5|2 0|2 3|2 5|3 3|3 5|4 1|5 4</relation>
  <relation name="R19" arity="2" nbTuples="6" semantics="conflicts">0 4|1 1|1 3|1 4|2 2|4 4</relation>
  <relation name="R20" arity="2" nbTuples="12" semantics="conflicts">0 1|0 2|0 4|0 5|1 1|1 3|2 0|3 3|4 2|4 3|5 2|5 5</relation>
  <relation name="R21" arity="2" nbTuples="10" semantics="conflicts">0 0|1 1|1 2|1 4|2 5|3 0|4 3|5 0|5 1|5 3</relation>
  <relation name="R22" arity="2" nbTuples="5" semantics="conflicts">0 3|2 3|3 5|4 2|4 4</relation>
  <relation name="R23" arity="2" nbTuples="10" semantics="conflicts">0 0|0 3|0 5|1 1|2 5|4 1|4 5|5 0|5 1|5 3</relation>
  <relation name="R24" arity="2" nbTuples="6" semantics="conflicts">1 0|3 0|3 4|3 5|4 4|5 5</relation>
  <relation name="R25" arity="2" nbTuples="14" semantics="conflicts">0 2|0 4|0 5|1 1|1 3|1 4|2 2|2 4|3 2|3 4|3 5|4 3|5 1|5 3</relation>
  <relation name="R26" arity="2" nbTuples="12" semantics="conflicts">0 1|0 3|1 3|1 4|2 0|3 2|4 1|4 2|4 3|4 5|5 0|5 4</relation>
  <relation name="R27" arity="2" nbTuples="10" semantics="conflicts">0 3|0 4|0 5|1 0|1 1|2 2|2 5|3 0|4 0|5 2</relation>
  <relation name="R28" arity="2" nbTuples="12" semantics="conflicts">0 3|0 4|1 2|1 3|2 2|2 3|2 4|3 0|3 5|4 1|5 0|5 5</relation>
  <relation name="R29" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 2|1 0|1 3|1 4|2 4|3 1|3 4|4 1|4 2|4 4|5 3</relation>
  <relation name="R30" arity="2" nbTuples="13" semantics="conflicts">0 0|0 2|1 3|1 5|2 0|3 0|3 1|3 2|4 1|4 3|5 1|5 4|5 5</relation>
  <relation name="R31" arity="2" nbTuples="12" semantics="conflicts">0 5|1 1|2 0|2 1|2 2|2 3|2 4|3 2|4 1|4 4|5 3|5 4</relation>
  <relation name="R32" arity="2" nbTuples="9" semantics="conflicts">0 3|0 4|1 5|2 1|2 4|3 0|3 4|4 1|5 0</relation>
  <relation name="R33" arity="2" nbTuples="9" semantics="conflicts">0 4|1 0|1 2|1 3|2 3|2 4|3 1|5 2|5 3</relation>
  <relation name="R34" arity="2" nbTuples="7" semantics="conflicts">0 1|2 1|3 3|4 1|4 3|4 5|5 0</relation>
  <relation name="R35" arity="2" nbTuples="13" semantics="conflicts">0 3|1 0|1 3|1 5|2 2|2 3|3 0|4 2|4 3|4 4|5 0|5 1|5 3</relation>
  <relation name="R36" arity="2" nbTuples="14" semantics="conflicts">0 0|0 1|0 5|1 1|2 0|2 2|2 3|2 5|3 3|3 4|4 3|4 5|5 1|5 3</relation>
  <relation name="R37" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 3|0 5|1 2|1 3|1 5|2 0|2 2|3 1|4 5|5 1|5 5</relation>
  <relation name="R38" arity="2" nbTuples="13" semantics="conflicts">0 5|1 0|1 1|1 2|1 4|2 5|3 3|3 4|4 1|4 5|5 1|5 2|5 3</relation>
  <relation name="R39" arity="2" nbTuples="10" semantics="conflicts">0 0|1 2|1 3|1 5|2 0|2 1|2 3|2 5|4 3|4 5</relation>
  <relation name="R40" arity="2" nbTuples="14" semantics="conflicts">0 3|0 4|1 0|2 0|2 1|2 3|3 3|4 0|4 4|4 5|5 0|5 3|5 4|5 5</relation>
  <relation name="R41" arity="2" nbTuples="15" semantics="conflicts">0 0|0 2|0 3|0 4|1 1|1 4|1 5|2 0|2 2|3 0|3 5|4 4|5 0|5 2|5 4</relation>
  <relation name="R42" arity="2" nbTuples="15" semantics="conflicts">0 1|0 2|0 4|0 5|1 2|1 4|2 0|2 4|2 5|3 3|4 0|4 4|5 0|5 1|5 4</relation>
  <relation name="R43" arity="2" nbTuples="13" semantics="conflicts">0 2|0 5|1 0|1 2|2 1|3 2|3 3|4 1|4 4|4 5|5 2|5 4|5 5</relation>
  <relation name="R44" arity="2" nbTuples="10" semantics="conflicts">0 0|1 0|1 2|3 1|4 0|4 1|4 5|5 2|5 4|5 5</relation>
  <relation name="R45" arity="2" nbTuples="11" semantics="conflicts">0 1|0 2|1 4|1 5|2 4|4 0|4 1|4 2|4 4|4 5|5 5</relation>
  <relation name="R46" arity="2" nbTuples="10" semantics="conflicts">0 2|0 4|1 0|1 3|2 1|3 1|3 2|4 0|4 2|5 5</relation>
  <relation name="R47" arity="2" nbTuples="14" semantics="conflicts">0 3|0 4|0 5|1 1|1 3|2 1|2 3|3 1|3 2|3 3|4 1|4 3|5 1|5 2</relation>
  <relation name="R48" arity="2" nbTuples="8" semantics="conflicts">0 0|0 2|2 1|2 2|2 4|3 3|3 4|5 0</relation>
  <relation name="R49" arity="2" nbTuples="12" semantics="conflicts">0 4|1 2|1 3|2 2|2 4|2 5|3 4|3 5|4 3|4 5|5 2|5 4</relation>
  <relation name="R50" arity="2" nbTuples="4" semantics="conflicts">0 4|1 1|2 1|4 4</relation>
  <relation name="R51" arity="2" nbTuples="14" semantics="conflicts">0 0|0 5|1 1|1 2|2 0|2 3|3 0|3 1|3 2|3 5|4 1|4 2|4 5|5 4</relation>
  <relation name="R52" arity="2" nbTuples="10" semantics="conflicts">1 4|1 5|2 1|2 2|2 5|3 0|3 3|3 5|4 0|5 4</relation>
  <relation name="R53" arity="2" nbTuples="13" semantics="conflicts">0 0|0 4|0 5|1 0|1 1|1 3|2 5|3 1|3 4|4 2|4 3|5 2|5 4</relation>
  <relation name="R54" arity="2" nbTuples="12" semantics="conflicts">0 0|0 1|0 2|1 0|2 0|2 2|3 0|3 3|3 4|4 0|4 4|5 1</relation>
  <relation name="R55" arity="2" nbTuples="10" semantics="conflicts">0 2|0 5|1 1|1 2|2 1|2 3|3 2|3 4|4 2|4 4</relation>
  <relation name="R56" arity="2" nbTuples="11" semantics="conflicts">0 0|0 2|0 5|1 0|1 1|1 5|2 2|2 5|3 0|4 0|4 1</relation>
  <relation name="R57" arity="2" nbTuples="12" semantics="conflicts">0 0|0 1|0 4|1 0|1 2|1 3|1 4|2 0|3 1|3 3|3 4|5 2</relation>
  <relation name="R58" arity="2" nbTuples="13" semantics="conflicts">1 2|1 3|2 0|2 1|2 2|3 3|3 4|4 0|4 1|4 4|4 5|5 2|5 4</relation>
  <relation name="R59" arity="2" nbTuples="9" semantics="conflicts">0 2|0 3|0 4|1 2|1 3|2 0|2 3|3 0|4 2</relation>
  <relation name="R60" arity="2" nbTuples="10" semantics="conflicts">0 2|0 4|1 1|1 3|2 2|2 4|3 0|4 0|4 3|5 1</relation>
  <relation name="R61" arity="2" nbTuples="17" semantics="conflicts">0 0|0 2|0 3|0 4|1 1|2 0|2 3|2 5|3 2|3 5|4 1|4 3|4 5|5 0|5 1|5 2|5 5</relation>
  <relation name="R62" arity="2" nbTuples="12" semantics="conflicts">0 3|0 5|2 0|3 1|3 3|4 5|5 0|5 1|5 2|5 3|5 4|5 5</relation>
  <relation name="R63" arity="2" nbTuples="10" semantics="conflicts">1 0|1 3|2 0|2 2|4 1|4 2|4 3|4 4|4 5|5 5</relation>
  <relation name="R64" arity="2" nbTuples="12" semantics="conflicts">0 0|0 4|0 5|1 0|2 0|2 4|4 2|4 3|4 4|5 1|5 2|5 4</relation>
  <relation name="R65" arity="2" nbTuples="14" semantics="conflicts">0 0|1 0|1 3|2 0|2 1|2 5|3 2|3 3|3 4|4 4|5 0|5 1|5 3|5 5</relation>
  <relation name="R66" arity="2" nbTuples="9" semantics="conflicts">1 3|1 4|2 0|2 4|3 2|4 1|4 2|5 0|5 3</relation>
  <relation name="R67" arity="2" nbTuples="9" semantics="conflicts">0 0|0 2|0 4|0 5|1 1|2 2|2 3|4 3|5 3</relation>
  <relation name="R68" arity="2" nbTuples="9" semantics="conflicts">0 0|1 0|2 2|2 4|3 1|3 4|3 5|4 2|5 3</relation>
  <relation name="R69" arity="2" nbTuples="7" semantics="conflicts">0 5|1 2|3 2|3 5|4 0|5 1|5 5</relation>
  <relation name="R70" arity="2" nbTuples="12" semantics="conflicts">0 0|0 1|0 3|0 5|1 1|1 4|2 0|2 1|3 5|4 1|4 4|4 5</relation>
  <relation name="R71" arity="2" nbTuples="8" semantics="conflicts">0 3|1 1|2 0|2 5|4 4|4 5|5 1|5 4</relation>
  <relation name="R72" arity="2" nbTuples="6" semantics="conflicts">1 4|2 2|2 4|2 5|4 1|4 5</relation>
  <relation name="R73" arity="2" nbTuples="8" semantics="conflicts">0 0|2 1|2 2|2 3|2 5|3 1|4 0|4 3</relation>
  <relation name="R74" arity="2" nbTuples="8" semantics="conflicts">0 1|1 4|2 0|2 2|2 3|2 4|3 3|5 5</relation>
  <relation name="R75" arity="2" nbTuples="11" semantics="conflicts">0 1|0 4|1 2|2 2|2 5|4 1|4 2|4 5|5 1|5 2|5 3</relation>
  <relation name="R76" arity="2" nbTuples="8" semantics="conflicts">0 1|2 1|2 3|2 5|3 4|3 5|4 1|4 4</relation>
  <relation name="R77" arity="2" nbTuples="17" semantics="conflicts">0 0|0 1|1 1|1 4|1 5|2 3|2 4|3 0|3 1|3 2|3 3|4 0|4 3|4 5|5 1|5 4|5 5</relation>
  <relation name="R78" arity="2" nbTuples="7" semantics="conflicts">0 0|0 1|0 2|1 2|3 3|4 5|5 5</relation>
  <relation name="R79" arity="2" nbTuples="13" semantics="conflicts">0 0|1 1|2 0|2 2|2 3|2 4|3 0|3 3|3 4|3 5|4 1|4 4|5 3</relation>
  <relation name="R80" arity="2" nbTuples="8" semantics="conflicts">0 1|1 0|1 3|2 0|2 1|2 4|4 2|5 2</relation>
  <relation name="R81" arity="2" nbTuples="8" semantics="conflicts">0 5|2 2|2 3|3 4|3 5|4 1|4 2|4 5</relation>
  <relation name="R82" arity="2" nbTuples="12" semantics="conflicts">0 0|0 2|0 4|1 1|1 2|1 3|2 3|2 4|4 1|4 3|4 4|5 3</relation>
  <relation name="R83" arity="2" nbTuples="8" semantics="conflicts">0 2|0 3|2 4|3 5|4 0|4 1|4 4|5 4</relation>
  <relation name="R84" arity="2" nbTuples="12" semantics="conflicts">0 2|0 4|1 0|1 1|1 5|3 1|3 4|3 5|4 0|4 1|5 2|5 4</relation>
  <relation name="R85" arity="2" nbTuples="8" semantics="conflicts">0 2|0 3|2 0|2 1|3 1|4 0|4 3|5 1</relation>
  <relation name="R86" arity="2" nbTuples="10" semantics="conflicts">0 0|1 0|2 2|2 3|2 4|3 0|3 2|3 3|3 5|4 2</relation>
  <relation name="R87" arity="2" nbTuples="8" semantics="conflicts">1 3|1 4|2 1|2 2|2 3|2 4|4 1|4 2</relation>
  <relation name="R88" arity="2" nbTuples="8" semantics="conflicts">0 1|0 2|1 3|2 5|3 0|3 3|3 4|4 1</relation>
  <relation name="R89" arity="2" nbTuples="13" semantics="conflicts">1 1|1 2|1 3|1 4|2 0|2 1|2 4|3 5|4 3|5 0|5 1|5 2|5 4</relation>
  <relation name="R90" arity="2" nbTuples="10" semantics="conflicts">0 0|0 1|1 5|2 0|2 2|2 4|3 4|3 5|4 2|4 3</relation>
  <relation name="R91" arity="2" nbTuples="8" semantics="conflicts">0 4|1 5|2 4|3 3|4 0|4 2|5 0|5 2</relation>
  <relation name="R92" arity="2" nbTuples="11" semantics="conflicts">0 2|0 5|1 0|1 5|2 5|3 2|3 3|4 0|4 1|5 1|5 4</relation>
  <relation name="R93" arity="2" nbTuples="11" semantics="conflicts">1 1|1 2|1 5|2 0|2 3|2 4|3 2|4 0|4 1|5 0|5 1</relation>
  <relation name="R94" arity="2" nbTuples="10" semantics="conflicts">2 2|2 5|3 0|3 3|3 5|4 2|4 3|5 1|5 4|5 5</relation>
  <relation name="R95" arity="2" nbTuples="10" semantics="conflicts">0 2|1 2|1 5|2 1|2 2|3 2|3 5|4 5|5 1|5 4</relation>
  <relation name="R96" arity="2" nbTuples="10" semantics="conflicts">0 2|1 2|1 5|2 0|2 4|2 5|3 3|4 4|5 0|5 3</relation>
  <relation name="R97" arity="2" nbTuples="10" semantics="conflicts">0 1|0 3|0 4|1 1|2 0|3 5|4 0|4 4|5 2|5 5</relation>
  <relation name="R98" arity="2" nbTuples="10" semantics="conflicts">0 2|2 1|2 4|2 5|3 0|3 5|4 0|4 1|5 0|5 2</relation>
  <relation name="R99" arity="2" nbTuples="12" semantics="conflicts">0 0|0 4|0 5|1 4|2 4|3 0|3 1|3 2|4 2|4 4|4 5|5 4</relation>
  <relation name="R100" arity="2" nbTuples="11" semantics="conflicts">0 2|0 4|1 0|1 1|2 1|2 3|3 1|3 3|4 5|5 0|5 2</relation>
  <relation name="R101" arity="2" nbTuples="7" semantics="conflicts">0 3|0 5|1 1|1 5|2 5|3 4|4 3</relation>
  <relation name="R102" arity="2" nbTuples="4" semantics="conflicts">0 3|2 0|2 1|2 5</relation>
  <relation name="R103" arity="2" nbTuples="6" semantics="conflicts">0 2|1 5|2 3|3 2|3 4|5 1</relation>
  <relation name="R104" arity="2" nbTuples="5" semantics="conflicts">0 0|2 1|4 0|4 1|5 0</relation>
  <relation name="R105" arity="2" nbTuples="8" semantics="conflicts">1 0|1 1|1 5|3 1|3 3|3 4|4 5|5 3</relation>
  <relation name="R106" arity="2" nbTuples="12" semantics="conflicts">0 0|0 2|0 4|2 3|2 5|3 2|3 4|4 1|4 4|5 0|5 3|5 4</relation>
  <relation name="R107" arity="2" nbTuples="8" semantics="conflicts">0 1|0 2|0 3|0 4|1 2|3 2|4 0|5 5</relation>
  <relation name="R108" arity="2" nbTuples="9" semantics="conflicts">3 0|3 1|3 2|3 4|4 1|4 3|5 0|5 2|5 3</relation>
  <relation name="R109" arity="2" nbTuples="14" semantics="conflicts">0 3|1 2|1 3|1 4|2 2|2 4|3 1|3 2|3 4|3 5|4 3|4 5|5 0|5 3</relation>
  <relation name="R110" arity="2" nbTuples="14" semantics="conflicts">0 0|0 2|0 3|0 5|1 2|1 4|2 0|2 3|3 2|3 3|4 0|4 2|5 1|5 5</relation>
  <relation name="R111" arity="2" nbTuples="5" semantics="conflicts">0 2|0 3|1 2|5 2|5 4</relation>
  <relation name="R112" arity="2" nbTuples="8" semantics="conflicts">0 1|0 3|0 5|4 2|4 3|5 1|5 4|5 5</relation>
  <relation name="R113" arity="2" nbTuples="12" semantics="conflicts">0 1|0 3|1 0|2 1|2 3|3 0|3 2|3 4|3 5|4 2|5 1|5 5</relation>
  <relation name="R114" arity="2" nbTuples="13" semantics="conflicts">0 3|1 0|1 3|2 0|3 0|3 1|3 2|3 3|5 0|5 1|5 2|5 3|5 4</relation>
  <relation name="R115" arity="2" nbTuples="11" semantics="conflicts">1 1|2 2|2 5|3 0|3 1|3 2|3 5|5 0|5 2|5 4|5 5</relation>
  <relation name="R116" arity="2" nbTuples="10" semantics="conflicts">0 3|1 3|2 1|2 3|2 4|3 2|4 3|5 0|5 2|5 3</relation>
  <relation name="R117" arity="2" nbTuples="13" semantics="conflicts">0 2|0 4|0 5|2 0|2 4|3 1|3 4|3 5|4 0|4 1|4 5|5 2|5 5</relation>
  <relation name="R118" arity="2" nbTuples="8" semantics="conflicts">0 2|1 2|3 0|3 2|3 4|3 5|4 2|5 5</relation>
  <relation name="R119" arity="2" nbTuples="8" semantics="conflicts">2 1|2 3|3 0|4 4|4 5|5 0|5 2|5 5</relation>
  <relation name="R120" arity="2" nbTuples="8" semantics="conflicts">0 2|1 2|1 3|1 4|2 2|2 4|5 3|5 5</relation>
  <relation name="R121" arity="2" nbTuples="8" semantics="conflicts">0 0|0 4|3 0|4 1|4 2|5 0|5 1|5 2</relation>
  <relation name="R122" arity="2" nbTuples="12" semantics="conflicts">0 2|0 3|0 5|1 1|1 3|1 4|2 0|4 1|4 2|5 1|5 2|5 4</relation>
  <relation name="R123" arity="2" nbTuples="19" semantics="conflicts">0 1|0 5|1 0|1 1|1 3|1 4|2 4|3 0|3 2|3 3|3 4|3 5|4 2|4 3|4 4|4 5|5 1|5 3|5 4</relation>
  <relation name="R124" arity="2" nbTuples="12" semantics="conflicts">0 2|0 3|0 4|0 5|1 1|1 2|2 0|3 1|3 4|3 5|4 3|4 5</relation>
  <relation name="R125" arity="2" nbTuples="6" semantics="conflicts">0 3|2 0|3 3|3 4|4 1|5 2</relation>
  <relation name="R126" arity="2" nbTuples="8" semantics="conflicts">0 4|1 2|1 3|2 3|3 0|3 1|4 3|4 5</relation>
  <relation name="R127" arity="2" nbTuples="8" semantics="conflicts">1 1|1 2|3 0|3 3|4 4|4 5|5 2|5 5</relation>
  <relation name="R128" arity="2" nbTuples="10" semantics="conflicts">0 2|2 3|3 1|3 3|4 0|4 1|4 4|5 2|5 3|5 4</relation>
  <relation name="R129" arity="2" nbTuples="15" semantics="conflicts">0 0|0 1|0 3|1 1|2 0|2 1|2 2|2 3|3 0|3 2|4 3|4 4|5 1|5 2|5 4</relation>
  <relation name="R130" arity="2" nbTuples="10" semantics="conflicts">0 4|1 1|1 3|1 5|2 1|2 2|2 3|3 0|3 1|5 3</relation>
  <relation name="R131" arity="2" nbTuples="15" semantics="conflicts">0 0|0 5|1 2|2 1|2 2|2 4|3 0|3 2|3 5|4 1|4 3|4 4|4 5|5 1|5 4</relation>
  <relation name="R132" arity="2" nbTuples="12" semantics="conflicts">0 2|0 3|0 4|1 0|1 5|2 2|2 4|2 5|3 2|3 3|4 3|5 5</relation>
  <relation name="R133" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 4|1 0|1 1|1 2|1 5|2 4|2 5|3 1|4 0|4 5|5 0</relation>
  <relation name="R134" arity="2" nbTuples="15" semantics="conflicts">0 4|1 1|1 2|1 3|1 5|2 1|2 3|3 1|3 4|3 5|4 1|4 3|5 1|5 2|5 5</relation>
  <relation name="R135" arity="2" nbTuples="14" semantics="conflicts">0 2|0 4|0 5|1 2|1 4|2 0|2 3|2 4|3 2|3 3|4 1|4 3|5 0|5 2</relation>
  <relation name="R136" arity="2" nbTuples="11" semantics="conflicts">0 0|0 4|0 5|1 2|2 0|2 1|2 3|3 5|4 2|5 4|5 5</relation>
  <relation name="R137" arity="2" nbTuples="11" semantics="conflicts">1 5|2 1|3 0|3 1|3 5|4 0|4 3|5 0|5 1|5 3|5 5</relation>
  <relation name="R138" arity="2" nbTuples="13" semantics="conflicts">0 0|0 4|1 1|2 2|2 3|3 1|3 3|4 1|4 3|4 4|4 5|5 3|5 5</relation>
  <relation name="R139" arity="2" nbTuples="11" semantics="conflicts">0 0|0 2|1 0|1 4|1 5|2 0|2 5|3 1|3 4|5 0|5 2</relation>
  <relation name="R140" arity="2" nbTuples="11" semantics="conflicts">0 0|1 2|2 3|3 0|3 2|3 4|3 5|4 4|5 0|5 3|5 5</relation>
  <relation name="R141" arity="2" nbTuples="12" semantics="conflicts">0 3|0 5|1 3|1 5|2 1|2 3|2 5|3 0|3 1|4 1|4 3|4 5</relation>
  <relation name="R142" arity="2" nbTuples="8" semantics="conflicts">2 0|2 3|2 4|3 2|3 3|4 2|5 2|5 5</relation>
  <relation name="R143" arity="2" nbTuples="14" semantics="conflicts">0 0|0 5|1 3|1 5|2 1|2 2|2 3|3 2|3 5|4 0|4 1|5 2|5 4|5 5</relation>
  <relation name="R144" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|1 0|2 0|2 2|2 4|3 1|3 4|4 2|4 3|4 4|5 2|5 5</relation>
  <relation name="R145" arity="2" nbTuples="9" semantics="conflicts">0 0|0 4|1 0|1 2|1 3|3 2|4 0|4 2|5 5</relation>
  <relation name="R146" arity="2" nbTuples="13" semantics="conflicts">1 2|1 4|1 5|2 1|2 2|3 1|3 2|3 4|4 0|4 1|4 2|4 3|5 1</relation>
  <relation name="R147" arity="2" nbTuples="9" semantics="conflicts">0 0|1 2|2 5|3 3|4 1|4 5|5 0|5 2|5 5</relation>
  <relation name="R148" arity="2" nbTuples="8" semantics="conflicts">0 2|2 5|3 2|3 3|4 2|4 5|5 1|5 4</relation>
  <relation name="R149" arity="2" nbTuples="12" semantics="conflicts">0 1|1 0|1 3|2 0|3 2|3 3|3 5|4 0|4 2|4 3|5 0|5 2</relation>
  <relation name="R150" arity="2" nbTuples="13" semantics="conflicts">0 0|0 4|1 0|1 1|2 2|2 3|2 4|2 5|3 2|3 3|5 0|5 1|5 3</relation>
  <relation name="R151" arity="2" nbTuples="11" semantics="conflicts">0 0|0 1|0 4|1 0|1 1|1 4|1 5|2 5|3 3|4 3|5 1</relation>
  <relation name="R152" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|1 0|1 2|1 4|1 5|2 4|4 0|4 1|5 1|5 2|5 4|5 5</relation>
  <relation name="R153" arity="2" nbTuples="11" semantics="conflicts">0 0|2 3|2 4|3 1|3 3|3 4|4 5|5 0|5 2|5 3|5 5</relation>
  <relation name="R154" arity="2" nbTuples="10" semantics="conflicts">0 0|0 2|0 4|1 4|1 5|3 1|4 4|5 0|5 1|5 4</relation>
  <relation name="R155" arity="2" nbTuples="13" semantics="conflicts">1 0|1 1|1 2|1 4|1 5|2 2|2 3|3 0|3 2|3 4|4 1|4 2|4 4</relation>
  <relation name="R156" arity="2" nbTuples="15" semantics="conflicts">0 0|0 2|0 3|1 0|1 4|2 0|2 4|3 4|3 5|4 0|4 4|5 1|5 2|5 4|5 5</relation>
  <relation name="R157" arity="2" nbTuples="9" semantics="conflicts">0 0|0 4|1 3|2 3|2 5|4 0|4 1|5 1|5 2</relation>
  <relation name="R158" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|1 3|1 4|2 0|2 2|3 0|3 1|3 2|3 4|4 5|5 2|5 5</relation>
  <relation name="R159" arity="2" nbTuples="14" semantics="conflicts">0 2|0 5|1 0|1 4|2 5|3 1|3 3|3 4|4 2|4 3|4 5|5 0|5 1|5 4</relation>
  <relation name="R160" arity="2" nbTuples="6" semantics="conflicts">0 0|2 2|3 4|4 3|5 1|5 5</relation>
  <relation name="R161" arity="2" nbTuples="16" semantics="conflicts">0 1|0 2|0 3|1 1|1 3|1 5|2 1|2 3|3 1|3 4|3 5|4 2|4 3|4 4|5 0|5 2</relation>
  <relation name="R162" arity="2" nbTuples="9" semantics="conflicts">0 2|1 0|1 2|2 0|2 3|2 5|4 3|5 0|5 3</relation>
  <relation name="R163" arity="2" nbTuples="9" semantics="conflicts">0 1|0 5|1 2|3 1|3 3|3 5|4 4|5 0|5 4</relation>
  <relation name="R164" arity="2" nbTuples="8" semantics="conflicts">0 0|0 1|0 2|0 4|1 3|2 3|4 2|5 2</relation>
  <relation name="R165" arity="2" nbTuples="10" semantics="conflicts">0 2|0 3|0 4|1 1|2 1|3 0|3 2|4 1|5 0|5 4</relation>
  <relation name="R166" arity="2" nbTuples="12" semantics="conflicts">0 1|0 5|1 2|1 5|2 0|2 3|2 5|3 4|3 5|4 1|5 0|5 4</relation>
  <relation name="R167" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 4|2 0|2 3|3 2|4 2|4 3|5 0|5 1|5 3|5 4|5 5</relation>
  <relation name="R168" arity="2" nbTuples="11" semantics="conflicts">1 0|1 2|1 4|3 0|3 3|3 4|4 0|4 3|4 4|4 5|5 5</relation>
  <relation name="R169" arity="2" nbTuples="7" semantics="conflicts">0 5|3 1|4 1|4 4|5 3|5 4|5 5</relation>
  <relation name="R170" arity="2" nbTuples="7" semantics="conflicts">0 1|1 1|1 2|2 2|2 5|4 0|4 3</relation>
  <relation name="R171" arity="2" nbTuples="9" semantics="conflicts">0 0|0 3|0 4|1 4|1 5|3 0|3 4|4 0|4 1</relation>
  <relation name="R172" arity="2" nbTuples="6" semantics="conflicts">0 0|0 4|3 1|3 4|4 4|5 1</relation>
  <relation name="R173" arity="2" nbTuples="17" semantics="conflicts">0 0|0 2|0 3|0 5|1 0|1 1|1 3|2 0|2 3|3 0|3 4|4 1|4 4|4 5|5 0|5 1|5 4</relation>
  <relation name="R174" arity="2" nbTuples="14" semantics="conflicts">0 3|1 1|1 2|2 3|3 2|3 4|3 5|4 1|4 2|4 4|5 1|5 2|5 3|5 4</relation>
  <relation name="R175" arity="2" nbTuples="11" semantics="conflicts">0 5|1 2|1 3|1 4|3 0|3 1|3 4|3 5|4 3|5 1|5 2</relation>
  <relation name="R176" arity="2" nbTuples="12" semantics="conflicts">0 0|0 2|0 5|1 5|2 2|3 2|3 3|4 1|4 5|5 0|5 1|5 4</relation>
  <relation name="R177" arity="2" nbTuples="10" semantics="conflicts">0 3|0 4|3 2|3 5|4 1|4 4|5 1|5 3|5 4|5 5</relation>
  <relation name="R178" arity="2" nbTuples="9" semantics="conflicts">0 5|1 4|2 0|2 3|2 5|3 2|4 2|5 0|5 1</relation>
  <relation name="R179" arity="2" nbTuples="9" semantics="conflicts">0 2|1 0|2 1|2 2|2 3|3 1|3 4|4 3|5 2</relation>
  <relation name="R180" arity="2" nbTuples="14" semantics="conflicts">0 2|0 4|1 1|1 2|2 0|2 3|3 1|3 4|4 1|4 2|4 4|4 5|5 1|5 2</relation>
  <relation name="R181" arity="2" nbTuples="9" semantics="conflicts">0 3|0 5|1 1|1 5|2 5|3 4|4 2|5 1|5 3</relation>
  <relation name="R182" arity="2" nbTuples="14" semantics="conflicts">0 1|0 3|0 4|1 3|2 0|2 1|2 2|2 4|3 0|3 2|3 3|4 0|5 2|5 5</relation>
  <relation name="R183" arity="2" nbTuples="10" semantics="conflicts">0 0|0 3|0 4|2 1|2 5|3 0|3 1|3 3|4 2|4 5</relation>
  <relation name="R184" arity="2" nbTuples="11" semantics="conflicts">0 2|1 0|1 3|1 5|2 0|3 0|4 1|4 5|5 0|5 1|5 4</relation>
  <relation name="R185" arity="2" nbTuples="7" semantics="conflicts">0 3|1 1|1 3|2 4|4 1|4 5|5 5</relation>
  <relation name="R186" arity="2" nbTuples="15" semantics="conflicts">0 1|0 2|0 4|1 0|1 2|1 5|2 0|2 1|2 3|2 4|3 0|3 1|3 3|4 0|4 3</relation>
  <relation name="R187" arity="2" nbTuples="13" semantics="conflicts">0 1|0 3|0 5|1 1|1 2|1 3|2 2|3 4|3 5|4 0|4 5|5 0|5 1</relation>
  <relation name="R188" arity="2" nbTuples="13" semantics="conflicts">1 1|1 3|1 4|1 5|2 0|2 1|3 0|3 1|3 2|4 0|4 1|4 5|5 3</relation>
  <relation name="R189" arity="2" nbTuples="12" semantics="conflicts">0 0|1 2|1 4|1 5|2 0|2 3|3 0|4 0|4 3|4 5|5 2|5 3</relation>
  <relation name="R190" arity="2" nbTuples="16" semantics="conflicts">0 0|0 4|0 5|1 1|1 4|1 5|2 0|2 1|2 2|2 5|3 4|4 2|4 3|4 5|5 2|5 5</relation>
  <relation name="R191" arity="2" nbTuples="7" semantics="conflicts">0 0|0 2|0 4|0 5|2 1|2 3|3 1</relation>
  <relation name="R192" arity="2" nbTuples="5" semantics="conflicts">2 0|2 2|4 3|4 5|5 2</relation>
  <relation name="R193" arity="2" nbTuples="12" semantics="conflicts">0 1|0 3|0 4|2 0|2 1|2 2|2 4|4 0|4 3|4 5|5 0|5 1</relation>
  <relation name="R194" arity="2" nbTuples="8" semantics="conflicts">0 4|1 2|2 2|2 4|3 3|4 2|4 5|5 2</relation>
  <relation name="R195" arity="2" nbTuples="10" semantics="conflicts">0 3|1 0|1 2|2 1|2 2|3 1|3 3|4 5|5 1|5 3</relation>
  <relation name="R196" arity="2" nbTuples="10" semantics="conflicts">0 0|0 1|0 5|1 0|1 3|3 3|3 5|4 0|5 1|5 3</relation>
  <relation name="R197" arity="2" nbTuples="13" semantics="conflicts">0 0|0 1|0 2|0 5|1 0|2 3|2 5|3 0|3 2|3 3|4 5|5 0|5 4</relation>
  <relation name="R198" arity="2" nbTuples="9" semantics="conflicts">0 2|1 4|1 5|2 0|2 4|4 2|4 3|4 5|5 3</relation>
  <relation name="R199" arity="2" nbTuples="11" semantics="conflicts">0 1|0 2|0 3|0 5|1 0|2 0|2 3|2 4|4 1|4 3|5 0</relation>
  <relation name="R200" arity="2" nbTuples="9" semantics="conflicts">0 0|0 5|1 3|1 4|3 1|3 2|4 2|4 3|5 2</relation>
  <relation name="R201" arity="2" nbTuples="9" semantics="conflicts">1 2|1 4|2 0|3 2|3 3|4 3|4 4|4 5|5 5</relation>
  <relation name="R202" arity="2" nbTuples="9" semantics="conflicts">1 1|1 3|2 1|2 3|3 2|4 0|4 1|4 5|5 3</relation>
  <relation name="R203" arity="2" nbTuples="12" semantics="conflicts">0 1|1 4|2 0|2 2|2 5|3 0|4 3|4 4|4 5|5 3|5 4|5 5</relation>
  <relation name="R204" arity="2" nbTuples="9" semantics="conflicts">0 4|0 5|2 0|2 1|3 4|3 5|4 3|5 2|5 3</relation>
  <relation name="R205" arity="2" nbTuples="8" semantics="conflicts">0 0|1 0|1 1|2 2|3 4|3 5|4 2|5 1</relation>
  <relation name="R206" arity="2" nbTuples="10" semantics="conflicts">0 0|0 4|0 5|1 3|2 3|2 4|2 5|3 2|4 3|5 0</relation>
  <relation name="R207" arity="2" nbTuples="12" semantics="conflicts">0 1|0 4|2 1|2 2|2 3|2 5|3 0|3 1|3 4|4 1|4 4|5 1</relation>
  <relation name="R208" arity="2" nbTuples="10" semantics="conflicts">0 4|2 0|2 3|3 4|4 0|4 2|4 3|4 5|5 0|5 1</relation>
  <relation name="R209" arity="2" nbTuples="8" semantics="conflicts">0 0|1 2|2 2|2 5|3 0|3 1|4 5|5 3</relation>
  <relation name="R210" arity="2" nbTuples="9" semantics="conflicts">0 1|1 0|2 0|2 3|2 5|3 0|4 3|4 4|5 0</relation>
  <relation name="R211" arity="2" nbTuples="13" semantics="conflicts">0 0|0 3|0 4|1 4|2 0|2 2|2 3|2 4|3 2|3 3|3 4|4 1|5 1</relation>
  <relation name="R212" arity="2" nbTuples="12" semantics="conflicts">0 3|0 5|1 3|2 1|3 3|3 5|4 2|4 3|4 5|5 1|5 2|5 5</relation>
  <relation name="R213" arity="2" nbTuples="10" semantics="conflicts">0 1|0 3|0 5|1 0|1 2|1 4|1 5|2 2|2 3|3 0</relation>
  <relation name="R214" arity="2" nbTuples="11" semantics="conflicts">0 0|0 1|0 5|1 0|1 1|2 0|2 5|3 4|4 1|5 0|5 2</relation>
  <relation name="R215" arity="2" nbTuples="12" semantics="conflicts">0 0|0 3|1 0|1 2|1 3|2 2|2 4|3 1|3 5|4 2|5 3|5 5</relation>
  <relation name="R216" arity="2" nbTuples="9" semantics="conflicts">0 0|0 1|0 4|2 2|3 0|3 1|3 4|4 1|5 1</relation>
  <relation name="R217" arity="2" nbTuples="11" semantics="conflicts">1 0|1 5|2 0|2 1|2 3|3 1|3 2|4 3|5 1|5 2|5 5</relation>
  <relation name="R218" arity="2" nbTuples="11" semantics="conflicts">0 1|0 3|1 0|1 1|1 4|2 1|2 4|2 5|3 5|4 0|5 2</relation>
  <relation name="R219" arity="2" nbTuples="5" semantics="conflicts">0 2|2 2|3 4|3 5|5 3</relation>
  <relation name="R220" arity="2" nbTuples="7" semantics="conflicts">0 0|1 1|1 4|3 5|4 4|5 2|5 4</relation>
  <relation name="R221" arity="2" nbTuples="12" semantics="conflicts">0 5|1 3|1 5|2 0|2 1|2 3|2 5|3 3|3 4|4 0|4 2|5 5</relation>
  <relation name="R222" arity="2" nbTuples="7" semantics="conflicts">0 2|3 2|4 0|4 3|5 0|5 3|5 4</relation>
  <relation name="R223" arity="2" nbTuples="11" semantics="conflicts">0 3|0 5|1 0|1 4|2 2|2 5|4 3|4 4|5 1|5 3|5 4</relation>
  <relation name="R224" arity="2" nbTuples="10" semantics="conflicts">0 2|1 4|2 4|2 5|3 2|4 1|5 1|5 2|5 3|5 5</relation>
  <relation name="R225" arity="2" nbTuples="10" semantics="conflicts">0 3|1 5|2 5|3 0|3 2|4 0|4 3|4 4|5 0|5 4</relation>
  <relation name="R226" arity="2" nbTuples="10" semantics="conflicts">0 2|0 4|1 1|1 2|1 3|2 2|2 4|3 2|3 4|4 1</relation>
  <relation name="R227" arity="2" nbTuples="11" semantics="conflicts">0 0|0 2|1 2|1 3|2 0|3 3|4 0|4 1|4 3|4 4|5 3</relation>
  <relation name="R228" arity="2" nbTuples="10" semantics="conflicts">0 4|1 0|1 2|2 2|2 3|3 1|4 3|4 4|5 4|5 5</relation>
  <relation name="R229" arity="2" nbTuples="15" semantics="conflicts">0 0|0 3|0 4|0 5|1 3|3 1|3 2|4 1|4 2|4 5|5 0|5 2|5 3|5 4|5 5</relation>
  <relation name="R230" arity="2" nbTuples="18" semantics="conflicts">0 0|0 2|0 3|0 5|1 1|2 2|2 4|2 5|3 2|3 4|3 5|4 0|4 1|4 5|5 0|5 1|5 3|5 4</relation>
  <relation name="R231" arity="2" nbTuples="11" semantics="conflicts">0 1|0 3|0 4|1 1|1 4|1 5|4 0|4 3|4 4|5 0|5 3</relation>
  <relation name="R232" arity="2" nbTuples="12" semantics="conflicts">0 3|0 4|0 5|1 1|1 3|1 4|2 3|2 5|3 1|3 4|4 4|5 0</relation>
  <relation name="R233" arity="2" nbTuples="10" semantics="conflicts">0 1|0 2|0 5|1 3|2 3|3 1|3 2|3 5|4 3|4 5</relation>
  <relation name="R234" arity="2" nbTuples="11" semantics="conflicts">0 1|0 4|0 5|2 4|3 0|3 2|3 4|4 2|4 3|4 5|5 0</relation>
  <relation name="R235" arity="2" nbTuples="13" semantics="conflicts">0 2|1 2|1 5|2 0|2 2|2 3|2 4|2 5|3 0|4 3|4 5|5 3|5 4</relation>
  <relation name="R236" arity="2" nbTuples="9" semantics="conflicts">0 1|0 3|2 0|3 0|3 2|3 3|4 3|5 1|5 3</relation>
  <relation name="R237" arity="2" nbTuples="11" semantics="conflicts">0 0|0 2|0 3|1 1|2 0|2 1|2 3|3 1|3 2|4 5|5 2</relation>
  <relation name="R238" arity="2" nbTuples="7" semantics="conflicts">0 1|1 4|2 2|3 5|4 2|4 3|5 5</relation>
  <relation name="R239" arity="2" nbTuples="10" semantics="conflicts">0 1|0 5|1 3|1 4|3 5|4 2|4 3|4 4|5 3|5 4</relation>
  <relation name="R240" arity="2" nbTuples="12" semantics="conflicts">0 0|0 1|0 3|0 5|1 0|1 1|1 2|2 5|3 0|4 0|4 2|5 2</relation>
  <relation name="R241" arity="2" nbTuples="11" semantics="conflicts">0 2|0 3|1 1|1 3|1 4|2 4|2 5|3 1|4 1|4 4|5 0</relation>
  <relation name="R242" arity="2" nbTuples="15" semantics="conflicts">0 1|0 2|0 4|0 5|1 4|1 5|2 3|2 4|3 0|3 1|3 2|3 3|4 2|4 5|5 5</relation>
  <relation name="R243" arity="2" nbTuples="9" semantics="conflicts">0 3|0 4|0 5|1 3|2 0|2 3|3 1|4 5|5 0</relation>
  <relation name="R244" arity="2" nbTuples="8" semantics="conflicts">0 3|1 3|2 1|3 2|3 3|4 5|5 1|5 5</relation>
  <relation name="R245" arity="2" nbTuples="16" semantics="conflicts">0 0|0 3|0 5|1 0|1 3|1 4|1 5|2 2|2 4|3 1|4 0|4 1|4 5|5 0|5 2|5 3</relation>
  <relation name="R246" arity="2" nbTuples="12" semantics="conflicts">0 1|0 5|1 3|2 2|2 3|2 4|3 2|3 4|3 5|4 3|5 2|5 5</relation>
  <relation name="R247" arity="2" nbTuples="8" semantics="conflicts">1 1|2 0|2 2|3 0|3 2|3 4|3 5|5 0</relation>
  <relation name="R248" arity="2" nbTuples="8" semantics="conflicts">0 1|1 2|2 1|3 0|3 3|3 4|3 5|4 3</relation>
  <relation name="R249" arity="2" nbTuples="11" semantics="conflicts">0 0|0 5|1 4|2 1|2 2|2 4|2 5|3 3|3 5|4 3|5 0</relation>
  <relation name="R250" arity="2" nbTuples="8" semantics="conflicts">0 1|0 2|0 3|1 0|2 4|3 0|4 3|4 5</relation>
  <relation name="R251" arity="2" nbTuples="10" semantics="conflicts">0 1|1 0|1 5|2 0|2 1|2 4|3 5|4 1|4 5|5 3</relation>
  <relation name="R252" arity="2" nbTuples="8" semantics="conflicts">0 0|0 2|1 2|1 5|2 2|3 3|3 5|5 5</relation>
  <relation name="R253" arity="2" nbTuples="16" semantics="conflicts">0 0|0 3|0 5|1 0|1 1|1 3|1 4|2 1|2 4|3 4|3 5|4 3|4 4|4 5|5 2|5 3</relation>
  <relation name="R254" arity="2" nbTuples="16" semantics="conflicts">0 2|0 3|1 0|1 1|1 2|1 3|2 3|2 4|3 1|3 4|3 5|4 2|4 3|4 4|4 5|5 0</relation>
  <relation name="R255" arity="2" nbTuples="5" semantics="conflicts">0 0|1 5|2 3|2 4|3 1</relation>
  <relation name="R256" arity="2" nbTuples="12" semantics="conflicts">0 2|1 3|1 4|1 5|2 0|2 5|3 1|3 5|4 2|5 0|5 1|5 3</relation>
  <relation name="R257" arity="2" nbTuples="10" semantics="conflicts">0 1|0 4|1 1|2 0|2 5|3 0|3 2|4 3|5 1|5 3</relation>
  <relation name="R258" arity="2" nbTuples="10" semantics="conflicts">1 1|1 2|2 0|2 1|2 3|3 1|4 2|4 4|5 3|5 5</relation>
  <relation name="R259" arity="2" nbTuples="11" semantics="conflicts">1 0|1 2|1 3|1 4|3 0|3 2|3 3|4 1|4 2|4 3|5 1</relation>
  <relation name="R260" arity="2" nbTuples="9" semantics="conflicts">0 0|0 1|1 3|2 4|3 3|4 0|4 2|5 0|5 2</relation>
  <relation name="R261" arity="2" nbTuples="5" semantics="conflicts">3 3|4 1|4 3|4 4|5 4</relation>
  <relation name="R262" arity="2" nbTuples="10" semantics="conflicts">0 2|0 5|1 0|1 4|2 0|2 5|3 0|4 0|4 3|5 3</relation>
  <relation name="R263" arity="2" nbTuples="13" semantics="conflicts">0 1|0 3|0 5|1 1|1 4|1 5|2 3|2 4|3 0|3 4|3 5|4 5|5 1</relation>
  <relation name="R264" arity="2" nbTuples="11" semantics="conflicts">0 0|0 3|0 4|0 5|1 3|2 1|3 3|3 5|5 2|5 3|5 4</relation>
  <relation name="R265" arity="2" nbTuples="17" semantics="conflicts">0 0|0 3|0 5|1 0|1 3|2 1|2 5|3 0|3 1|3 3|3 5|4 0|4 1|4 2|4 3|5 3|5 4</relation>
  <relation name="R266" arity="2" nbTuples="14" semantics="conflicts">0 1|0 5|1 2|1 3|1 4|1 5|2 3|3 1|3 2|3 4|3 5|5 0|5 2|5 3</relation>
  <relation name="R267" arity="2" nbTuples="13" semantics="conflicts">0 1|0 2|0 4|1 2|1 5|2 2|2 4|3 5|4 1|4 2|4 3|4 5|5 1</relation>
  <relation name="R268" arity="2" nbTuples="8" semantics="conflicts">1 0|1 1|1 4|3 3|4 0|4 3|5 3|5 5</relation>
  <relation name="R269" arity="2" nbTuples="11" semantics="conflicts">1 0|1 1|1 3|1 4|2 5|3 0|3 2|3 4|4 0|4 4|5 1</relation>
  <relation name="R270" arity="2" nbTuples="10" semantics="conflicts">0 4|1 1|1 4|1 5|2 2|2 4|3 5|4 5|5 4|5 5</relation>
  <relation name="R271" arity="2" nbTuples="8" semantics="conflicts">0 0|1 0|1 2|1 3|1 5|3 1|4 3|4 4</relation>
  <relation name="R272" arity="2" nbTuples="7" semantics="conflicts">0 0|1 5|2 3|3 0|3 1|4 1|5 3</relation>
  <relation name="R273" arity="2" nbTuples="14" semantics="conflicts">0 4|1 1|1 2|1 3|1 4|1 5|2 0|2 1|2 2|3 4|4 1|4 3|5 3|5 5</relation>
  <relation name="R274" arity="2" nbTuples="8" semantics="conflicts">1 3|2 1|2 2|3 0|3 3|3 4|3 5|4 0</relation>
  <relation name="R275" arity="2" nbTuples="14" semantics="conflicts">0 1|1 1|1 2|1 4|2 0|2 1|2 2|2 5|3 1|3 5|5 1|5 3|5 4|5 5</relation>
  <relation name="R276" arity="2" nbTuples="12" semantics="conflicts">0 0|0 2|0 4|1 0|1 1|1 3|3 5|4 0|4 1|4 3|5 3|5 4</relation>
  <relation name="R277" arity="2" nbTuples="12" semantics="conflicts">0 0|0 2|0 4|1 5|2 2|3 2|3 3|4 3|4 4|5 0|5 1|5 3</relation>
  <relation name="R278" arity="2" nbTuples="12" semantics="conflicts">0 0|0 1|0 2|0 4|0 5|2 0|3 0|3 1|4 5|5 0|5 2|5 5</relation>
  <relation name="R279" arity="2" nbTuples="4" semantics="conflicts">1 3|1 5|5 0|5 2</relation>
  <relation name="R280" arity="2" nbTuples="12" semantics="conflicts">0 2|0 3|0 4|1 2|1 5|2 5|3 0|3 5|4 0|4 1|4 3|4 4</relation>
  <relation name="R281" arity="2" nbTuples="14" semantics="conflicts">0 0|0 2|0 5|1 0|1 1|1 2|1 3|1 5|2 3|3 4|4 1|4 2|4 4|5 4</relation>
  <relation name="R282" arity="2" nbTuples="12" semantics="conflicts">0 2|0 3|0 4|2 1|2 2|3 1|3 3|3 5|4 2|4 5|5 2|5 4</relation>
  <relation name="R283" arity="2" nbTuples="10" semantics="conflicts">0 3|0 4|0 5|2 5|3 2|3 4|4 3|5 1|5 2|5 4</relation>
  <relation name="R284" arity="2" nbTuples="9" semantics="conflicts">0 2|0 4|2 1|2 2|2 5|3 0|4 1|4 2|4 5</relation>
  <relation name="R285" arity="2" nbTuples="9" semantics="conflicts">1 1|2 3|2 5|3 3|3 4|3 5|4 0|4 5|5 2</relation>
  <relation name="R286" arity="2" nbTuples="12" semantics="conflicts">0 0|0 2|0 3|0 5|1 3|2 0|2 1|2 2|3 4|3 5|5 1|5 2</relation>
  <relation name="R287" arity="2" nbTuples="8" semantics="conflicts">0 2|0 5|1 1|3 3|4 0|4 3|5 0|5 5</relation>
  <relation name="R288" arity="2" nbTuples="14" semantics="conflicts">0 0|0 3|0 4|1 0|1 2|1 4|2 3|3 2|3 3|4 3|4 4|5 0|5 2|5 5</relation>
  <relation name="R289" arity="2" nbTuples="8" semantics="conflicts">0 0|0 1|0 4|2 4|4 0|4 4|5 2|5 4</relation>
  <relation name="R290" arity="2" nbTuples="15" semantics="conflicts">0 2|0 5|1 1|1 3|2 3|2 5|3 1|3 2|3 3|3 4|4 1|4 4|4 5|5 2|5 3</relation>
  <relation name="R291" arity="2" nbTuples="9" semantics="conflicts">0 0|0 5|1 4|1 5|3 5|4 0|4 1|4 2|4 4</relation>
  <relation name="R292" arity="2" nbTuples="7" semantics="conflicts">0 0|1 0|1 1|1 5|4 2|4 4|5 0</relation>
  <relation name="R293" arity="2" nbTuples="12" semantics="conflicts">0 1|0 2|0 5|1 2|2 0|2 1|2 5|3 2|4 0|4 1|5 1|5 4</relation>
  <relation name="R294" arity="2" nbTuples="12" semantics="conflicts">0 2|1 2|1 3|2 3|2 4|3 1|3 2|4 0|4 1|4 3|4 4|5 1</relation>
  <relation name="R295" arity="2" nbTuples="10" semantics="conflicts">0 0|1 1|1 3|1 4|2 1|2 3|3 0|4 1|4 5|5 4</relation>
  <relation name="R296" arity="2" nbTuples="6" semantics="conflicts">0 0|1 0|1 1|1 2|2 5|4 0</relation>
  <relation name="R297" arity="2" nbTuples="11" semantics="conflicts">0 1|0 2|1 1|1 2|2 0|2 1|2 4|2 5|3 2|3 4|5 5</relation>
  <relation name="R298" arity="2" nbTuples="11" semantics="conflicts">0 4|1 1|1 3|2 0|2 2|3 1|3 3|3 4|4 1|4 3|4 5</relation>
  <relation name="R299" arity="2" nbTuples="11" semantics="conflicts">0 1|1 0|1 4|2 1|2 3|2 4|2 5|4 1|5 0|5 1|5 4</relation>
 </relations>
 <constraints nbConstraints="300">
  <constraint name="C0" arity="2" scope="x1 x11" reference="R0" />
  <constraint name="C1" arity="2" scope="x1 x15" reference="R1" />
  <constraint name="C2" arity="2" scope="x1 x17" reference="R2" />
  <constraint name="C3" arity="2" scope="x1 x22" reference="R3" />
  <constraint name="C4" arity="2" scope="x1 x26" reference="R4" />
  <constraint name="C5" arity="2" scope="x1 x32" reference="R5" />
  <constraint name="C6" arity="2" scope="x1 x35" reference="R6" />
  <constraint name="C7" arity="2" scope="x1 x42" reference="R7" />
  <constraint name="C8" arity="2" scope="x1 x53" reference="R8" />
  <constraint name="C9" arity="2" scope="x2 x19" reference="R9" />
  <constraint name="C10" arity="2" scope="x2 x42" reference="R10" />
  <constraint name="C11" arity="2" scope="x2 x43" reference="R11" />
  <constraint name="C12" arity="2" scope="x3 x12" reference="R12" />
  <constraint name="C13" arity="2" scope="x3 x13" reference="R13" />
  <constraint name="C14" arity="2" scope="x3 x15" reference="R14" />
  <constraint name="C15" arity="2" scope="x3 x17" reference="R15" />
  <constraint name="C16" arity="2" scope="x3 x20" reference="R16" />
  <constraint name="C17" arity="2" scope="x3 x22" reference="R17" />
  <constraint name="C18" arity="2" scope="x3 x26" reference="R18" />
  <constraint name="C19" arity="2" scope="x3 x36" reference="R19" />
  <constraint name="C20" arity="2" scope="x3 x40" reference="R20" />
  <constraint name="C21" arity="2" scope="x3 x43" reference="R21" />
  <constraint name="C22" arity="2" scope="x3 x44" reference="R22" />
  <constraint name="C23" arity="2" scope="x3 x51" reference="R23" />
  <constraint name="C24" arity="2" scope="x3 x53" reference="R24" />
  <constraint name="C25" arity="2" scope="x3 x54" reference="R25" />
  <constraint name="C26" arity="2" scope="x3 x57" reference="R26" />
  <constraint name="C27" arity="2" scope="x4 x13" reference="R27" />
  <constraint name="C28" arity="2" scope="x4 x20" reference="R28" />
  <constraint name="C29" arity="2" scope="x4 x22" reference="R29" />
  <constraint name="C30" arity="2" scope="x4 x28" reference="R30" />
  <constraint name="C31" arity="2" scope="x4 x29" reference="R31" />
  <constraint name="C32" arity="2" scope="x4 x31" reference="R32" />
  <constraint name="C33" arity="2" scope="x4 x32" reference="R33" />
  <constraint name="C34" arity="2" scope="x4 x37" reference="R34" />
  <constraint name="C35" arity="2" scope="x4 x47" reference="R35" />
  <constraint name="C36" arity="2" scope="x4 x51" reference="R36" />
  <constraint name="C37" arity="2" scope="x4 x56" reference="R37" />
  <constraint name="C38" arity="2" scope="x4 x59" reference="R38" />
  <constraint name="C39" arity="2" scope="x5 x6" reference="R39" />
  <constraint name="C40" arity="2" scope="x5 x7" reference="R40" />
  <constraint name="C41" arity="2" scope="x5 x8" reference="R41" />
  <constraint name="C42" arity="2" scope="x5 x11" reference="R42" />
  <constraint name="C43" arity="2" scope="x5 x19" reference="R43" />
  <constraint name="C44" arity="2" scope="x5 x21" reference="R44" />
  <constraint name="C45" arity="2" scope="x5 x33" reference="R45" />
  <constraint name="C46" arity="2" scope="x5 x35" reference="R46" />
  <constraint name="C47" arity="2" scope="x5 x36" reference="R47" />
  <constraint name="C48" arity="2" scope="x5 x40" reference="R48" />
  <constraint name="C49" arity="2" scope="x5 x47" reference="R49" />
  <constraint name="C50" arity="2" scope="x6 x8" reference="R50" />
  <constraint name="C51" arity="2" scope="x6 x23" reference="R51" />
  <constraint name="C52" arity="2" scope="x6 x31" reference="R52" />
  <constraint name="C53" arity="2" scope="x6 x34" reference="R53" />
  <constraint name="C54" arity="2" scope="x6 x37" reference="R54" />
  <constraint name="C55" arity="2" scope="x6 x40" reference="R55" />
  <constraint name="C56" arity="2" scope="x6 x43" reference="R56" />
  <constraint name="C57" arity="2" scope="x6 x49" reference="R57" />
  <constraint name="C58" arity="2" scope="x6 x59" reference="R58" />
  <constraint name="C59" arity="2" scope="x6 x60" reference="R59" />
  <constraint name="C60" arity="2" scope="x7 x9" reference="R60" />
  <constraint name="C61" arity="2" scope="x7 x14" reference="R61" />
  <constraint name="C62" arity="2" scope="x7 x23" reference="R62" />
  <constraint name="C63" arity="2" scope="x7 x25" reference="R63" />
  <constraint name="C64" arity="2" scope="x7 x38" reference="R64" />
  <constraint name="C65" arity="2" scope="x7 x44" reference="R65" />
  <constraint name="C66" arity="2" scope="x7 x48" reference="R66" />
  <constraint name="C67" arity="2" scope="x7 x53" reference="R67" />
  <constraint name="C68" arity="2" scope="x7 x58" reference="R68" />
  <constraint name="C69" arity="2" scope="x8 x22" reference="R69" />
  <constraint name="C70" arity="2" scope="x8 x23" reference="R70" />
  <constraint name="C71" arity="2" scope="x8 x26" reference="R71" />
  <constraint name="C72" arity="2" scope="x8 x29" reference="R72" />
  <constraint name="C73" arity="2" scope="x8 x36" reference="R73" />
  <constraint name="C74" arity="2" scope="x8 x41" reference="R74" />
  <constraint name="C75" arity="2" scope="x8 x45" reference="R75" />
  <constraint name="C76" arity="2" scope="x8 x48" reference="R76" />
  <constraint name="C77" arity="2" scope="x9 x11" reference="R77" />
  <constraint name="C78" arity="2" scope="x9 x14" reference="R78" />
  <constraint name="C79" arity="2" scope="x9 x23" reference="R79" />
  <constraint name="C80" arity="2" scope="x9 x26" reference="R80" />
  <constraint name="C81" arity="2" scope="x9 x35" reference="R81" />
  <constraint name="C82" arity="2" scope="x9 x39" reference="R82" />
  <constraint name="C83" arity="2" scope="x9 x44" reference="R83" />
  <constraint name="C84" arity="2" scope="x9 x45" reference="R84" />
  <constraint name="C85" arity="2" scope="x9 x52" reference="R85" />
  <constraint name="C86" arity="2" scope="x10 x14" reference="R86" />
  <constraint name="C87" arity="2" scope="x10 x15" reference="R87" />
  <constraint name="C88" arity="2" scope="x10 x17" reference="R88" />
  <constraint name="C89" arity="2" scope="x10 x22" reference="R89" />
  <constraint name="C90" arity="2" scope="x10 x27" reference="R90" />
  <constraint name="C91" arity="2" scope="x10 x47" reference="R91" />
  <constraint name="C92" arity="2" scope="x11 x13" reference="R92" />
  <constraint name="C93" arity="2" scope="x11 x14" reference="R93" />
  <constraint name="C94" arity="2" scope="x11 x25" reference="R94" />
  <constraint name="C95" arity="2" scope="x11 x30" reference="R95" />
  <constraint name="C96" arity="2" scope="x11 x42" reference="R96" />
  <constraint name="C97" arity="2" scope="x11 x44" reference="R97" />
  <constraint name="C98" arity="2" scope="x11 x59" reference="R98" />
  <constraint name="C99" arity="2" scope="x12 x18" reference="R99" />
  <constraint name="C100" arity="2" scope="x12 x20" reference="R100" />
  <constraint name="C101" arity="2" scope="x12 x25" reference="R101" />
  <constraint name="C102" arity="2" scope="x12 x33" reference="R102" />
  <constraint name="C103" arity="2" scope="x12 x38" reference="R103" />
  <constraint name="C104" arity="2" scope="x12 x44" reference="R104" />
  <constraint name="C105" arity="2" scope="x12 x51" reference="R105" />
  <constraint name="C106" arity="2" scope="x12 x52" reference="R106" />
  <constraint name="C107" arity="2" scope="x13 x21" reference="R107" />
  <constraint name="C108" arity="2" scope="x13 x22" reference="R108" />
  <constraint name="C109" arity="2" scope="x13 x23" reference="R109" />
  <constraint name="C110" arity="2" scope="x13 x26" reference="R110" />
  <constraint name="C111" arity="2" scope="x13 x27" reference="R111" />
  <constraint name="C112" arity="2" scope="x13 x38" reference="R112" />
  <constraint name="C113" arity="2" scope="x13 x46" reference="R113" />
  <constraint name="C114" arity="2" scope="x13 x55" reference="R114" />
  <constraint name="C115" arity="2" scope="x13 x57" reference="R115" />
  <constraint name="C116" arity="2" scope="x14 x19" reference="R116" />
  <constraint name="C117" arity="2" scope="x14 x25" reference="R117" />
  <constraint name="C118" arity="2" scope="x14 x28" reference="R118" />
  <constraint name="C119" arity="2" scope="x14 x29" reference="R119" />
  <constraint name="C120" arity="2" scope="x14 x35" reference="R120" />
  <constraint name="C121" arity="2" scope="x14 x36" reference="R121" />
  <constraint name="C122" arity="2" scope="x14 x39" reference="R122" />
  <constraint name="C123" arity="2" scope="x14 x40" reference="R123" />
  <constraint name="C124" arity="2" scope="x14 x42" reference="R124" />
  <constraint name="C125" arity="2" scope="x14 x47" reference="R125" />
  <constraint name="C126" arity="2" scope="x14 x50" reference="R126" />
  <constraint name="C127" arity="2" scope="x14 x57" reference="R127" />
  <constraint name="C128" arity="2" scope="x14 x58" reference="R128" />
  <constraint name="C129" arity="2" scope="x14 x59" reference="R129" />
  <constraint name="C130" arity="2" scope="x15 x17" reference="R130" />
  <constraint name="C131" arity="2" scope="x15 x25" reference="R131" />
  <constraint name="C132" arity="2" scope="x15 x26" reference="R132" />
  <constraint name="C133" arity="2" scope="x15 x28" reference="R133" />
  <constraint name="C134" arity="2" scope="x15 x32" reference="R134" />
  <constraint name="C135" arity="2" scope="x15 x44" reference="R135" />
  <constraint name="C136" arity="2" scope="x15 x45" reference="R136" />
  <constraint name="C137" arity="2" scope="x15 x51" reference="R137" />
  <constraint name="C138" arity="2" scope="x15 x57" reference="R138" />
  <constraint name="C139" arity="2" scope="x16 x25" reference="R139" />
  <constraint name="C140" arity="2" scope="x16 x29" reference="R140" />
  <constraint name="C141" arity="2" scope="x16 x30" reference="R141" />
  <constraint name="C142" arity="2" scope="x16 x34" reference="R142" />
  <constraint name="C143" arity="2" scope="x16 x43" reference="R143" />
  <constraint name="C144" arity="2" scope="x16 x44" reference="R144" />
  <constraint name="C145" arity="2" scope="x16 x46" reference="R145" />
  <constraint name="C146" arity="2" scope="x16 x53" reference="R146" />
  <constraint name="C147" arity="2" scope="x16 x59" reference="R147" />
  <constraint name="C148" arity="2" scope="x17 x22" reference="R148" />
  <constraint name="C149" arity="2" scope="x17 x27" reference="R149" />
  <constraint name="C150" arity="2" scope="x17 x31" reference="R150" />
  <constraint name="C151" arity="2" scope="x17 x34" reference="R151" />
  <constraint name="C152" arity="2" scope="x17 x57" reference="R152" />
  <constraint name="C153" arity="2" scope="x17 x58" reference="R153" />
  <constraint name="C154" arity="2" scope="x18 x24" reference="R154" />
  <constraint name="C155" arity="2" scope="x18 x28" reference="R155" />
  <constraint name="C156" arity="2" scope="x18 x31" reference="R156" />
  <constraint name="C157" arity="2" scope="x18 x39" reference="R157" />
  <constraint name="C158" arity="2" scope="x18 x44" reference="R158" />
  <constraint name="C159" arity="2" scope="x18 x46" reference="R159" />
  <constraint name="C160" arity="2" scope="x19 x24" reference="R160" />
  <constraint name="C161" arity="2" scope="x19 x32" reference="R161" />
  <constraint name="C162" arity="2" scope="x19 x56" reference="R162" />
  <constraint name="C163" arity="2" scope="x20 x35" reference="R163" />
  <constraint name="C164" arity="2" scope="x20 x37" reference="R164" />
  <constraint name="C165" arity="2" scope="x20 x46" reference="R165" />
  <constraint name="C166" arity="2" scope="x20 x55" reference="R166" />
  <constraint name="C167" arity="2" scope="x21 x32" reference="R167" />
  <constraint name="C168" arity="2" scope="x21 x47" reference="R168" />
  <constraint name="C169" arity="2" scope="x21 x56" reference="R169" />
  <constraint name="C170" arity="2" scope="x22 x25" reference="R170" />
  <constraint name="C171" arity="2" scope="x22 x26" reference="R171" />
  <constraint name="C172" arity="2" scope="x22 x52" reference="R172" />
  <constraint name="C173" arity="2" scope="x22 x58" reference="R173" />
  <constraint name="C174" arity="2" scope="x22 x59" reference="R174" />
  <constraint name="C175" arity="2" scope="x23 x24" reference="R175" />
  <constraint name="C176" arity="2" scope="x23 x27" reference="R176" />
  <constraint name="C177" arity="2" scope="x23 x37" reference="R177" />
  <constraint name="C178" arity="2" scope="x23 x39" reference="R178" />
  <constraint name="C179" arity="2" scope="x23 x40" reference="R179" />
  <constraint name="C180" arity="2" scope="x23 x45" reference="R180" />
  <constraint name="C181" arity="2" scope="x23 x50" reference="R181" />
  <constraint name="C182" arity="2" scope="x23 x54" reference="R182" />
  <constraint name="C183" arity="2" scope="x23 x57" reference="R183" />
  <constraint name="C184" arity="2" scope="x23 x58" reference="R184" />
  <constraint name="C185" arity="2" scope="x23 x59" reference="R185" />
  <constraint name="C186" arity="2" scope="x23 x60" reference="R186" />
  <constraint name="C187" arity="2" scope="x24 x30" reference="R187" />
  <constraint name="C188" arity="2" scope="x24 x39" reference="R188" />
  <constraint name="C189" arity="2" scope="x24 x40" reference="R189" />
  <constraint name="C190" arity="2" scope="x24 x43" reference="R190" />
  <constraint name="C191" arity="2" scope="x24 x45" reference="R191" />
  <constraint name="C192" arity="2" scope="x24 x46" reference="R192" />
  <constraint name="C193" arity="2" scope="x24 x49" reference="R193" />
  <constraint name="C194" arity="2" scope="x24 x50" reference="R194" />
  <constraint name="C195" arity="2" scope="x24 x56" reference="R195" />
  <constraint name="C196" arity="2" scope="x24 x57" reference="R196" />
  <constraint name="C197" arity="2" scope="x25 x28" reference="R197" />
  <constraint name="C198" arity="2" scope="x25 x29" reference="R198" />
  <constraint name="C199" arity="2" scope="x25 x32" reference="R199" />
  <constraint name="C200" arity="2" scope="x25 x38" reference="R200" />
  <constraint name="C201" arity="2" scope="x25 x45" reference="R201" />
  <constraint name="C202" arity="2" scope="x26 x28" reference="R202" />
  <constraint name="C203" arity="2" scope="x26 x30" reference="R203" />
  <constraint name="C204" arity="2" scope="x26 x32" reference="R204" />
  <constraint name="C205" arity="2" scope="x26 x49" reference="R205" />
  <constraint name="C206" arity="2" scope="x26 x55" reference="R206" />
  <constraint name="C207" arity="2" scope="x26 x56" reference="R207" />
  <constraint name="C208" arity="2" scope="x27 x28" reference="R208" />
  <constraint name="C209" arity="2" scope="x27 x39" reference="R209" />
  <constraint name="C210" arity="2" scope="x27 x40" reference="R210" />
  <constraint name="C211" arity="2" scope="x27 x49" reference="R211" />
  <constraint name="C212" arity="2" scope="x27 x50" reference="R212" />
  <constraint name="C213" arity="2" scope="x27 x52" reference="R213" />
  <constraint name="C214" arity="2" scope="x27 x58" reference="R214" />
  <constraint name="C215" arity="2" scope="x28 x30" reference="R215" />
  <constraint name="C216" arity="2" scope="x28 x40" reference="R216" />
  <constraint name="C217" arity="2" scope="x28 x44" reference="R217" />
  <constraint name="C218" arity="2" scope="x28 x46" reference="R218" />
  <constraint name="C219" arity="2" scope="x28 x49" reference="R219" />
  <constraint name="C220" arity="2" scope="x28 x53" reference="R220" />
  <constraint name="C221" arity="2" scope="x28 x58" reference="R221" />
  <constraint name="C222" arity="2" scope="x29 x30" reference="R222" />
  <constraint name="C223" arity="2" scope="x29 x31" reference="R223" />
  <constraint name="C224" arity="2" scope="x29 x36" reference="R224" />
  <constraint name="C225" arity="2" scope="x29 x38" reference="R225" />
  <constraint name="C226" arity="2" scope="x29 x44" reference="R226" />
  <constraint name="C227" arity="2" scope="x29 x46" reference="R227" />
  <constraint name="C228" arity="2" scope="x29 x56" reference="R228" />
  <constraint name="C229" arity="2" scope="x30 x33" reference="R229" />
  <constraint name="C230" arity="2" scope="x30 x35" reference="R230" />
  <constraint name="C231" arity="2" scope="x30 x43" reference="R231" />
  <constraint name="C232" arity="2" scope="x30 x49" reference="R232" />
  <constraint name="C233" arity="2" scope="x30 x55" reference="R233" />
  <constraint name="C234" arity="2" scope="x31 x34" reference="R234" />
  <constraint name="C235" arity="2" scope="x31 x38" reference="R235" />
  <constraint name="C236" arity="2" scope="x31 x40" reference="R236" />
  <constraint name="C237" arity="2" scope="x31 x41" reference="R237" />
  <constraint name="C238" arity="2" scope="x31 x46" reference="R238" />
  <constraint name="C239" arity="2" scope="x32 x34" reference="R239" />
  <constraint name="C240" arity="2" scope="x32 x37" reference="R240" />
  <constraint name="C241" arity="2" scope="x32 x40" reference="R241" />
  <constraint name="C242" arity="2" scope="x32 x45" reference="R242" />
  <constraint name="C243" arity="2" scope="x32 x46" reference="R243" />
  <constraint name="C244" arity="2" scope="x32 x49" reference="R244" />
  <constraint name="C245" arity="2" scope="x32 x51" reference="R245" />
  <constraint name="C246" arity="2" scope="x33 x39" reference="R246" />
  <constraint name="C247" arity="2" scope="x33 x42" reference="R247" />
  <constraint name="C248" arity="2" scope="x33 x47" reference="R248" />
  <constraint name="C249" arity="2" scope="x33 x48" reference="R249" />
  <constraint name="C250" arity="2" scope="x33 x50" reference="R250" />
  <constraint name="C251" arity="2" scope="x33 x57" reference="R251" />
  <constraint name="C252" arity="2" scope="x33 x60" reference="R252" />
  <constraint name="C253" arity="2" scope="x34 x38" reference="R253" />
  <constraint name="C254" arity="2" scope="x34 x41" reference="R254" />
  <constraint name="C255" arity="2" scope="x34 x43" reference="R255" />
  <constraint name="C256" arity="2" scope="x34 x50" reference="R256" />
  <constraint name="C257" arity="2" scope="x35 x36" reference="R257" />
  <constraint name="C258" arity="2" scope="x35 x40" reference="R258" />
  <constraint name="C259" arity="2" scope="x35 x44" reference="R259" />
  <constraint name="C260" arity="2" scope="x35 x49" reference="R260" />
  <constraint name="C261" arity="2" scope="x35 x51" reference="R261" />
  <constraint name="C262" arity="2" scope="x35 x52" reference="R262" />
  <constraint name="C263" arity="2" scope="x35 x59" reference="R263" />
  <constraint name="C264" arity="2" scope="x36 x37" reference="R264" />
  <constraint name="C265" arity="2" scope="x36 x42" reference="R265" />
  <constraint name="C266" arity="2" scope="x36 x47" reference="R266" />
  <constraint name="C267" arity="2" scope="x36 x59" reference="R267" />
  <constraint name="C268" arity="2" scope="x36 x60" reference="R268" />
  <constraint name="C269" arity="2" scope="x37 x50" reference="R269" />
  <constraint name="C270" arity="2" scope="x38 x40" reference="R270" />
  <constraint name="C271" arity="2" scope="x38 x51" reference="R271" />
  <constraint name="C272" arity="2" scope="x38 x55" reference="R272" />
  <constraint name="C273" arity="2" scope="x39 x46" reference="R273" />
  <constraint name="C274" arity="2" scope="x39 x59" reference="R274" />
  <constraint name="C275" arity="2" scope="x40 x41" reference="R275" />
  <constraint name="C276" arity="2" scope="x40 x42" reference="R276" />
  <constraint name="C277" arity="2" scope="x41 x49" reference="R277" />
  <constraint name="C278" arity="2" scope="x41 x58" reference="R278" />
  <constraint name="C279" arity="2" scope="x41 x59" reference="R279" />
  <constraint name="C280" arity="2" scope="x42 x59" reference="R280" />
  <constraint name="C281" arity="2" scope="x43 x53" reference="R281" />
  <constraint name="C282" arity="2" scope="x44 x49" reference="R282" />
  <constraint name="C283" arity="2" scope="x44 x51" reference="R283" />
  <constraint name="C284" arity="2" scope="x44 x59" reference="R284" />
  <constraint name="C285" arity="2" scope="x45 x50" reference="R285" />
  <constraint name="C286" arity="2" scope="x45 x52" reference="R286" />
  <constraint name="C287" arity="2" scope="x45 x56" reference="R287" />
  <constraint name="C288" arity="2" scope="x45 x60" reference="R288" />
  <constraint name="C289" arity="2" scope="x49 x60" reference="R289" />
  <constraint name="C290" arity="2" scope="x51 x54" reference="R290" />
  <constraint name="C291" arity="2" scope="x51 x60" reference="R291" />
  <constraint name="C292" arity="2" scope="x52 x54" reference="R292" />
  <constraint name="C293" arity="2" scope="x52 x55" reference="R293" />
  <constraint name="C294" arity="2" scope="x54 x60" reference="R294" />
  <constraint name="C295" arity="2" scope="x55 x57" reference="R295" />
  <constraint name="C296" arity="2" scope="x55 x59" reference="R296" />
  <constraint name="C297" arity="2" scope="x56 x59" reference="R297" />
  <constraint name="C298" arity="2" scope="x58 x59" reference="R298" />
  <constraint name="C299" arity="2" scope="x58 x60" reference="R299" />
 </constraints>
</instance>
