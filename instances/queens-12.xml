<?xml version="1.0"?>
<instance>
 <presentation name="queens-12" format="XCSP 2.1" />
 <domains nbDomains="1">
  <domain name="D0" nbValues="12">1..12</domain>
 </domains>
 <variables nbVariables="12">
  <variable name="q1" domain="D0" />
  <variable name="q2" domain="D0" />
  <variable name="q3" domain="D0" />
  <variable name="q4" domain="D0" />
  <variable name="q5" domain="D0" />
  <variable name="q6" domain="D0" />
  <variable name="q7" domain="D0" />
  <variable name="q8" domain="D0" />
  <variable name="q9" domain="D0" />
  <variable name="q10" domain="D0" />
  <variable name="q11" domain="D0" />
  <variable name="q12" domain="D0" />
 </variables>
 <predicates nbPredicates="11">
  <predicate name="P0">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),1))</functional>
   </expression>
  </predicate>
  <predicate name="P1">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),2))</functional>
   </expression>
  </predicate>
  <predicate name="P2">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),3))</functional>
   </expression>
  </predicate>
  <predicate name="P3">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),4))</functional>
   </expression>
  </predicate>
  <predicate name="P4">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),5))</functional>
   </expression>
  </predicate>
  <predicate name="P5">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),6))</functional>
   </expression>
  </predicate>
  <predicate name="P6">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),7))</functional>
   </expression>
  </predicate>
  <predicate name="P7">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),8))</functional>
   </expression>
  </predicate>
  <predicate name="P8">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),9))</functional>
   </expression>
  </predicate>
  <predicate name="P9">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),10))</functional>
   </expression>
  </predicate>
  <predicate name="P10">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>and(ne(X0,X1),ne(abs(sub(X0,X1)),11))</functional>
   </expression>
  </predicate>
 </predicates>
 <constraints nbConstraints="66">
  <constraint name="C0" arity="2" scope="q1 q2" reference="P0">
   <parameters>q1 q2</parameters>
  </constraint>
  <constraint name="C1" arity="2" scope="q2 q3" reference="P0">
   <parameters>q2 q3</parameters>
  </constraint>
  <constraint name="C2" arity="2" scope="q3 q4" reference="P0">
   <parameters>q3 q4</parameters>
  </constraint>
  <constraint name="C3" arity="2" scope="q4 q5" reference="P0">
   <parameters>q4 q5</parameters>
  </constraint>
  <constraint name="C4" arity="2" scope="q5 q6" reference="P0">
   <parameters>q5 q6</parameters>
  </constraint>
  <constraint name="C5" arity="2" scope="q6 q7" reference="P0">
   <parameters>q6 q7</parameters>
  </constraint>
  <constraint name="C6" arity="2" scope="q7 q8" reference="P0">
   <parameters>q7 q8</parameters>
  </constraint>
  <constraint name="C7" arity="2" scope="q8 q9" reference="P0">
   <parameters>q8 q9</parameters>
  </constraint>
  <constraint name="C8" arity="2" scope="q9 q10" reference="P0">
   <parameters>q9 q10</parameters>
  </constraint>
  <constraint name="C9" arity="2" scope="q10 q11" reference="P0">
   <parameters>q10 q11</parameters>
  </constraint>
  <constraint name="C10" arity="2" scope="q11 q12" reference="P0">
   <parameters>q11 q12</parameters>
  </constraint>
  <constraint name="C11" arity="2" scope="q1 q3" reference="P1">
   <parameters>q1 q3</parameters>
  </constraint>
  <constraint name="C12" arity="2" scope="q2 q4" reference="P1">
   <parameters>q2 q4</parameters>
  </constraint>
  <constraint name="C13" arity="2" scope="q3 q5" reference="P1">
   <parameters>q3 q5</parameters>
  </constraint>
  <constraint name="C14" arity="2" scope="q4 q6" reference="P1">
   <parameters>q4 q6</parameters>
  </constraint>
  <constraint name="C15" arity="2" scope="q5 q7" reference="P1">
   <parameters>q5 q7</parameters>
  </constraint>
  <constraint name="C16" arity="2" scope="q6 q8" reference="P1">
   <parameters>q6 q8</parameters>
  </constraint>
  <constraint name="C17" arity="2" scope="q7 q9" reference="P1">
   <parameters>q7 q9</parameters>
  </constraint>
  <constraint name="C18" arity="2" scope="q8 q10" reference="P1">
   <parameters>q8 q10</parameters>
  </constraint>
  <constraint name="C19" arity="2" scope="q9 q11" reference="P1">
   <parameters>q9 q11</parameters>
  </constraint>
  <constraint name="C20" arity="2" scope="q10 q12" reference="P1">
   <parameters>q10 q12</parameters>
  </constraint>
  <constraint name="C21" arity="2" scope="q1 q4" reference="P2">
   <parameters>q1 q4</parameters>
  </constraint>
  <constraint name="C22" arity="2" scope="q2 q5" reference="P2">
   <parameters>q2 q5</parameters>
  </constraint>
  <constraint name="C23" arity="2" scope="q3 q6" reference="P2">
   <parameters>q3 q6</parameters>
  </constraint>
  <constraint name="C24" arity="2" scope="q4 q7" reference="P2">
   <parameters>q4 q7</parameters>
  </constraint>
  <constraint name="C25" arity="2" scope="q5 q8" reference="P2">
   <parameters>q5 q8</parameters>
  </constraint>
  <constraint name="C26" arity="2" scope="q6 q9" reference="P2">
   <parameters>q6 q9</parameters>
  </constraint>
  <constraint name="C27" arity="2" scope="q7 q10" reference="P2">
   <parameters>q7 q10</parameters>
  </constraint>
  <constraint name="C28" arity="2" scope="q8 q11" reference="P2">
   <parameters>q8 q11</parameters>
  </constraint>
  <constraint name="C29" arity="2" scope="q9 q12" reference="P2">
   <parameters>q9 q12</parameters>
  </constraint>
  <constraint name="C30" arity="2" scope="q1 q5" reference="P3">
   <parameters>q1 q5</parameters>
  </constraint>
  <constraint name="C31" arity="2" scope="q2 q6" reference="P3">
   <parameters>q2 q6</parameters>
  </constraint>
  <constraint name="C32" arity="2" scope="q3 q7" reference="P3">
   <parameters>q3 q7</parameters>
  </constraint>
  <constraint name="C33" arity="2" scope="q4 q8" reference="P3">
   <parameters>q4 q8</parameters>
  </constraint>
  <constraint name="C34" arity="2" scope="q5 q9" reference="P3">
   <parameters>q5 q9</parameters>
  </constraint>
  <constraint name="C35" arity="2" scope="q6 q10" reference="P3">
   <parameters>q6 q10</parameters>
  </constraint>
  <constraint name="C36" arity="2" scope="q7 q11" reference="P3">
   <parameters>q7 q11</parameters>
  </constraint>
  <constraint name="C37" arity="2" scope="q8 q12" reference="P3">
   <parameters>q8 q12</parameters>
  </constraint>
  <constraint name="C38" arity="2" scope="q1 q6" reference="P4">
   <parameters>q1 q6</parameters>
  </constraint>
  <constraint name="C39" arity="2" scope="q2 q7" reference="P4">
   <parameters>q2 q7</parameters>
  </constraint>
  <constraint name="C40" arity="2" scope="q3 q8" reference="P4">
   <parameters>q3 q8</parameters>
  </constraint>
  <constraint name="C41" arity="2" scope="q4 q9" reference="P4">
   <parameters>q4 q9</parameters>
  </constraint>
  <constraint name="C42" arity="2" scope="q5 q10" reference="P4">
   <parameters>q5 q10</parameters>
  </constraint>
  <constraint name="C43" arity="2" scope="q6 q11" reference="P4">
   <parameters>q6 q11</parameters>
  </constraint>
  <constraint name="C44" arity="2" scope="q7 q12" reference="P4">
   <parameters>q7 q12</parameters>
  </constraint>
  <constraint name="C45" arity="2" scope="q1 q7" reference="P5">
   <parameters>q1 q7</parameters>
  </constraint>
  <constraint name="C46" arity="2" scope="q2 q8" reference="P5">
   <parameters>q2 q8</parameters>
  </constraint>
  <constraint name="C47" arity="2" scope="q3 q9" reference="P5">
   <parameters>q3 q9</parameters>
  </constraint>
  <constraint name="C48" arity="2" scope="q4 q10" reference="P5">
   <parameters>q4 q10</parameters>
  </constraint>
  <constraint name="C49" arity="2" scope="q5 q11" reference="P5">
   <parameters>q5 q11</parameters>
  </constraint>
  <constraint name="C50" arity="2" scope="q6 q12" reference="P5">
   <parameters>q6 q12</parameters>
  </constraint>
  <constraint name="C51" arity="2" scope="q1 q8" reference="P6">
   <parameters>q1 q8</parameters>
  </constraint>
  <constraint name="C52" arity="2" scope="q2 q9" reference="P6">
   <parameters>q2 q9</parameters>
  </constraint>
  <constraint name="C53" arity="2" scope="q3 q10" reference="P6">
   <parameters>q3 q10</parameters>
  </constraint>
  <constraint name="C54" arity="2" scope="q4 q11" reference="P6">
   <parameters>q4 q11</parameters>
  </constraint>
  <constraint name="C55" arity="2" scope="q5 q12" reference="P6">
   <parameters>q5 q12</parameters>
  </constraint>
  <constraint name="C56" arity="2" scope="q1 q9" reference="P7">
   <parameters>q1 q9</parameters>
  </constraint>
  <constraint name="C57" arity="2" scope="q2 q10" reference="P7">
   <parameters>q2 q10</parameters>
  </constraint>
  <constraint name="C58" arity="2" scope="q3 q11" reference="P7">
   <parameters>q3 q11</parameters>
  </constraint>
  <constraint name="C59" arity="2" scope="q4 q12" reference="P7">
   <parameters>q4 q12</parameters>
  </constraint>
  <constraint name="C60" arity="2" scope="q1 q10" reference="P8">
   <parameters>q1 q10</parameters>
  </constraint>
  <constraint name="C61" arity="2" scope="q2 q11" reference="P8">
   <parameters>q2 q11</parameters>
  </constraint>
  <constraint name="C62" arity="2" scope="q3 q12" reference="P8">
   <parameters>q3 q12</parameters>
  </constraint>
  <constraint name="C63" arity="2" scope="q1 q11" reference="P9">
   <parameters>q1 q11</parameters>
  </constraint>
  <constraint name="C64" arity="2" scope="q2 q12" reference="P9">
   <parameters>q2 q12</parameters>
  </constraint>
  <constraint name="C65" arity="2" scope="q1 q12" reference="P10">
   <parameters>q1 q12</parameters>
  </constraint>
 </constraints>
</instance>
