<?xml version="1.0" encoding="UTF-8"?>
<instance>
<presentation format="XCSP 2.1" type="WCSP"/>
<domains nbDomains="1">
<domain name="D" nbValues="3">1..3</domain>
</domains>
<variables nbVariables="2">
<variable name="A" domain="D"/>
<variable name="B" domain="D"/>
</variables>
<relations nbRelations="1">
<relation name="S" arity="2" nbTuples="4" semantics="soft" defaultCost="2">0:1 2|2 3|5:3 3|9:1 1</relation>
</relations>
<constraints nbConstraints="1" initialCost="1" maximalCost="9">
<constraint name="C" arity="2" scope="A B" reference="S"/>
</constraints>
</instance>
