<?xml version="1.0"?>
<instance>
 <presentation name="geometric-graph-70" format="XCSP 2.1" />
 <domains nbDomains="1">
  <domain name="D0" nbValues="5">1..5</domain>
 </domains>
 <variables nbVariables="70">
  <variable name="v1" domain="D0" />
  <variable name="v2" domain="D0" />
  <variable name="v3" domain="D0" />
  <variable name="v4" domain="D0" />
  <variable name="v5" domain="D0" />
  <variable name="v6" domain="D0" />
  <variable name="v7" domain="D0" />
  <variable name="v8" domain="D0" />
  <variable name="v9" domain="D0" />
  <variable name="v10" domain="D0" />
  <variable name="v11" domain="D0" />
  <variable name="v12" domain="D0" />
  <variable name="v13" domain="D0" />
  <variable name="v14" domain="D0" />
  <variable name="v15" domain="D0" />
  <variable name="v16" domain="D0" />
  <variable name="v17" domain="D0" />
  <variable name="v18" domain="D0" />
  <variable name="v19" domain="D0" />
  <variable name="v20" domain="D0" />
  <variable name="v21" domain="D0" />
  <variable name="v22" domain="D0" />
  <variable name="v23" domain="D0" />
  <variable name="v24" domain="D0" />
  <variable name="v25" domain="D0" />
  <variable name="v26" domain="D0" />
  <variable name="v27" domain="D0" />
  <variable name="v28" domain="D0" />
  <variable name="v29" domain="D0" />
  <variable name="v30" domain="D0" />
  <variable name="v31" domain="D0" />
  <variable name="v32" domain="D0" />
  <variable name="v33" domain="D0" />
  <variable name="v34" domain="D0" />
  <variable name="v35" domain="D0" />
  <variable name="v36" domain="D0" />
  <variable name="v37" domain="D0" />
  <variable name="v38" domain="D0" />
  <variable name="v39" domain="D0" />
  <variable name="v40" domain="D0" />
  <variable name="v41" domain="D0" />
  <variable name="v42" domain="D0" />
  <variable name="v43" domain="D0" />
  <variable name="v44" domain="D0" />
  <variable name="v45" domain="D0" />
  <variable name="v46" domain="D0" />
  <variable name="v47" domain="D0" />
  <variable name="v48" domain="D0" />
  <variable name="v49" domain="D0" />
  <variable name="v50" domain="D0" />
  <variable name="v51" domain="D0" />
  <variable name="v52" domain="D0" />
  <variable name="v53" domain="D0" />
  <variable name="v54" domain="D0" />
  <variable name="v55" domain="D0" />
  <variable name="v56" domain="D0" />
  <variable name="v57" domain="D0" />
  <variable name="v58" domain="D0" />
  <variable name="v59" domain="D0" />
  <variable name="v60" domain="D0" />
  <variable name="v61" domain="D0" />
  <variable name="v62" domain="D0" />
  <variable name="v63" domain="D0" />
  <variable name="v64" domain="D0" />
  <variable name="v65" domain="D0" />
  <variable name="v66" domain="D0" />
  <variable name="v67" domain="D0" />
  <variable name="v68" domain="D0" />
  <variable name="v69" domain="D0" />
  <variable name="v70" domain="D0" />
 </variables>
 <predicates nbPredicates="1">
  <predicate name="P0">
   <parameters>int X0 int X1</parameters>
   <expression>
    <functional>ne(X0,X1)</functional>
   </expression>
  </predicate>
 </predicates>
 <constraints nbConstraints="238">
  <constraint name="C0" arity="2" scope="v1 v3" reference="P0">
   <parameters>v1 v3</parameters>
  </constraint>
  <constraint name="C1" arity="2" scope="v1 v13" reference="P0">
   <parameters>v1 v13</parameters>
  </constraint>
  <constraint name="C2" arity="2" scope="v1 v20" reference="P0">
   <parameters>v1 v20</parameters>
  </constraint>
  <constraint name="C3" arity="2" scope="v1 v36" reference="P0">
   <parameters>v1 v36</parameters>
  </constraint>
  <constraint name="C4" arity="2" scope="v1 v50" reference="P0">
   <parameters>v1 v50</parameters>
  </constraint>
  <constraint name="C5" arity="2" scope="v1 v56" reference="P0">
   <parameters>v1 v56</parameters>
  </constraint>
  <constraint name="C6" arity="2" scope="v1 v57" reference="P0">
   <parameters>v1 v57</parameters>
  </constraint>
  <constraint name="C7" arity="2" scope="v1 v62" reference="P0">
   <parameters>v1 v62</parameters>
  </constraint>
  <constraint name="C8" arity="2" scope="v1 v64" reference="P0">
   <parameters>v1 v64</parameters>
  </constraint>
  <constraint name="C9" arity="2" scope="v1 v65" reference="P0">
   <parameters>v1 v65</parameters>
  </constraint>
  <constraint name="C10" arity="2" scope="v2 v4" reference="P0">
   <parameters>v2 v4</parameters>
  </constraint>
  <constraint name="C11" arity="2" scope="v2 v16" reference="P0">
   <parameters>v2 v16</parameters>
  </constraint>
  <constraint name="C12" arity="2" scope="v2 v63" reference="P0">
   <parameters>v2 v63</parameters>
  </constraint>
  <constraint name="C13" arity="2" scope="v2 v69" reference="P0">
   <parameters>v2 v69</parameters>
  </constraint>
  <constraint name="C14" arity="2" scope="v3 v56" reference="P0">
   <parameters>v3 v56</parameters>
  </constraint>
  <constraint name="C15" arity="2" scope="v3 v62" reference="P0">
   <parameters>v3 v62</parameters>
  </constraint>
  <constraint name="C16" arity="2" scope="v4 v9" reference="P0">
   <parameters>v4 v9</parameters>
  </constraint>
  <constraint name="C17" arity="2" scope="v4 v16" reference="P0">
   <parameters>v4 v16</parameters>
  </constraint>
  <constraint name="C18" arity="2" scope="v4 v26" reference="P0">
   <parameters>v4 v26</parameters>
  </constraint>
  <constraint name="C19" arity="2" scope="v4 v40" reference="P0">
   <parameters>v4 v40</parameters>
  </constraint>
  <constraint name="C20" arity="2" scope="v4 v41" reference="P0">
   <parameters>v4 v41</parameters>
  </constraint>
  <constraint name="C21" arity="2" scope="v4 v52" reference="P0">
   <parameters>v4 v52</parameters>
  </constraint>
  <constraint name="C22" arity="2" scope="v4 v63" reference="P0">
   <parameters>v4 v63</parameters>
  </constraint>
  <constraint name="C23" arity="2" scope="v4 v70" reference="P0">
   <parameters>v4 v70</parameters>
  </constraint>
  <constraint name="C24" arity="2" scope="v5 v6" reference="P0">
   <parameters>v5 v6</parameters>
  </constraint>
  <constraint name="C25" arity="2" scope="v5 v7" reference="P0">
   <parameters>v5 v7</parameters>
  </constraint>
  <constraint name="C26" arity="2" scope="v5 v8" reference="P0">
   <parameters>v5 v8</parameters>
  </constraint>
  <constraint name="C27" arity="2" scope="v5 v17" reference="P0">
   <parameters>v5 v17</parameters>
  </constraint>
  <constraint name="C28" arity="2" scope="v5 v24" reference="P0">
   <parameters>v5 v24</parameters>
  </constraint>
  <constraint name="C29" arity="2" scope="v5 v32" reference="P0">
   <parameters>v5 v32</parameters>
  </constraint>
  <constraint name="C30" arity="2" scope="v5 v44" reference="P0">
   <parameters>v5 v44</parameters>
  </constraint>
  <constraint name="C31" arity="2" scope="v5 v46" reference="P0">
   <parameters>v5 v46</parameters>
  </constraint>
  <constraint name="C32" arity="2" scope="v5 v54" reference="P0">
   <parameters>v5 v54</parameters>
  </constraint>
  <constraint name="C33" arity="2" scope="v6 v7" reference="P0">
   <parameters>v6 v7</parameters>
  </constraint>
  <constraint name="C34" arity="2" scope="v6 v8" reference="P0">
   <parameters>v6 v8</parameters>
  </constraint>
  <constraint name="C35" arity="2" scope="v6 v17" reference="P0">
   <parameters>v6 v17</parameters>
  </constraint>
  <constraint name="C36" arity="2" scope="v6 v24" reference="P0">
   <parameters>v6 v24</parameters>
  </constraint>
  <constraint name="C37" arity="2" scope="v6 v32" reference="P0">
   <parameters>v6 v32</parameters>
  </constraint>
  <constraint name="C38" arity="2" scope="v6 v44" reference="P0">
   <parameters>v6 v44</parameters>
  </constraint>
  <constraint name="C39" arity="2" scope="v6 v46" reference="P0">
   <parameters>v6 v46</parameters>
  </constraint>
  <constraint name="C40" arity="2" scope="v6 v54" reference="P0">
   <parameters>v6 v54</parameters>
  </constraint>
  <constraint name="C41" arity="2" scope="v7 v8" reference="P0">
   <parameters>v7 v8</parameters>
  </constraint>
  <constraint name="C42" arity="2" scope="v7 v11" reference="P0">
   <parameters>v7 v11</parameters>
  </constraint>
  <constraint name="C43" arity="2" scope="v7 v22" reference="P0">
   <parameters>v7 v22</parameters>
  </constraint>
  <constraint name="C44" arity="2" scope="v7 v35" reference="P0">
   <parameters>v7 v35</parameters>
  </constraint>
  <constraint name="C45" arity="2" scope="v7 v54" reference="P0">
   <parameters>v7 v54</parameters>
  </constraint>
  <constraint name="C46" arity="2" scope="v8 v17" reference="P0">
   <parameters>v8 v17</parameters>
  </constraint>
  <constraint name="C47" arity="2" scope="v8 v24" reference="P0">
   <parameters>v8 v24</parameters>
  </constraint>
  <constraint name="C48" arity="2" scope="v8 v31" reference="P0">
   <parameters>v8 v31</parameters>
  </constraint>
  <constraint name="C49" arity="2" scope="v8 v35" reference="P0">
   <parameters>v8 v35</parameters>
  </constraint>
  <constraint name="C50" arity="2" scope="v8 v38" reference="P0">
   <parameters>v8 v38</parameters>
  </constraint>
  <constraint name="C51" arity="2" scope="v9 v26" reference="P0">
   <parameters>v9 v26</parameters>
  </constraint>
  <constraint name="C52" arity="2" scope="v9 v40" reference="P0">
   <parameters>v9 v40</parameters>
  </constraint>
  <constraint name="C53" arity="2" scope="v9 v41" reference="P0">
   <parameters>v9 v41</parameters>
  </constraint>
  <constraint name="C54" arity="2" scope="v9 v48" reference="P0">
   <parameters>v9 v48</parameters>
  </constraint>
  <constraint name="C55" arity="2" scope="v9 v70" reference="P0">
   <parameters>v9 v70</parameters>
  </constraint>
  <constraint name="C56" arity="2" scope="v10 v20" reference="P0">
   <parameters>v10 v20</parameters>
  </constraint>
  <constraint name="C57" arity="2" scope="v10 v36" reference="P0">
   <parameters>v10 v36</parameters>
  </constraint>
  <constraint name="C58" arity="2" scope="v10 v50" reference="P0">
   <parameters>v10 v50</parameters>
  </constraint>
  <constraint name="C59" arity="2" scope="v10 v55" reference="P0">
   <parameters>v10 v55</parameters>
  </constraint>
  <constraint name="C60" arity="2" scope="v10 v57" reference="P0">
   <parameters>v10 v57</parameters>
  </constraint>
  <constraint name="C61" arity="2" scope="v10 v64" reference="P0">
   <parameters>v10 v64</parameters>
  </constraint>
  <constraint name="C62" arity="2" scope="v11 v22" reference="P0">
   <parameters>v11 v22</parameters>
  </constraint>
  <constraint name="C63" arity="2" scope="v11 v35" reference="P0">
   <parameters>v11 v35</parameters>
  </constraint>
  <constraint name="C64" arity="2" scope="v11 v54" reference="P0">
   <parameters>v11 v54</parameters>
  </constraint>
  <constraint name="C65" arity="2" scope="v11 v55" reference="P0">
   <parameters>v11 v55</parameters>
  </constraint>
  <constraint name="C66" arity="2" scope="v12 v13" reference="P0">
   <parameters>v12 v13</parameters>
  </constraint>
  <constraint name="C67" arity="2" scope="v12 v15" reference="P0">
   <parameters>v12 v15</parameters>
  </constraint>
  <constraint name="C68" arity="2" scope="v12 v16" reference="P0">
   <parameters>v12 v16</parameters>
  </constraint>
  <constraint name="C69" arity="2" scope="v12 v34" reference="P0">
   <parameters>v12 v34</parameters>
  </constraint>
  <constraint name="C70" arity="2" scope="v12 v50" reference="P0">
   <parameters>v12 v50</parameters>
  </constraint>
  <constraint name="C71" arity="2" scope="v12 v63" reference="P0">
   <parameters>v12 v63</parameters>
  </constraint>
  <constraint name="C72" arity="2" scope="v12 v65" reference="P0">
   <parameters>v12 v65</parameters>
  </constraint>
  <constraint name="C73" arity="2" scope="v13 v15" reference="P0">
   <parameters>v13 v15</parameters>
  </constraint>
  <constraint name="C74" arity="2" scope="v13 v20" reference="P0">
   <parameters>v13 v20</parameters>
  </constraint>
  <constraint name="C75" arity="2" scope="v13 v34" reference="P0">
   <parameters>v13 v34</parameters>
  </constraint>
  <constraint name="C76" arity="2" scope="v13 v50" reference="P0">
   <parameters>v13 v50</parameters>
  </constraint>
  <constraint name="C77" arity="2" scope="v13 v56" reference="P0">
   <parameters>v13 v56</parameters>
  </constraint>
  <constraint name="C78" arity="2" scope="v13 v62" reference="P0">
   <parameters>v13 v62</parameters>
  </constraint>
  <constraint name="C79" arity="2" scope="v13 v65" reference="P0">
   <parameters>v13 v65</parameters>
  </constraint>
  <constraint name="C80" arity="2" scope="v14 v24" reference="P0">
   <parameters>v14 v24</parameters>
  </constraint>
  <constraint name="C81" arity="2" scope="v14 v27" reference="P0">
   <parameters>v14 v27</parameters>
  </constraint>
  <constraint name="C82" arity="2" scope="v14 v31" reference="P0">
   <parameters>v14 v31</parameters>
  </constraint>
  <constraint name="C83" arity="2" scope="v14 v38" reference="P0">
   <parameters>v14 v38</parameters>
  </constraint>
  <constraint name="C84" arity="2" scope="v14 v49" reference="P0">
   <parameters>v14 v49</parameters>
  </constraint>
  <constraint name="C85" arity="2" scope="v15 v34" reference="P0">
   <parameters>v15 v34</parameters>
  </constraint>
  <constraint name="C86" arity="2" scope="v15 v50" reference="P0">
   <parameters>v15 v50</parameters>
  </constraint>
  <constraint name="C87" arity="2" scope="v15 v65" reference="P0">
   <parameters>v15 v65</parameters>
  </constraint>
  <constraint name="C88" arity="2" scope="v16 v63" reference="P0">
   <parameters>v16 v63</parameters>
  </constraint>
  <constraint name="C89" arity="2" scope="v17 v24" reference="P0">
   <parameters>v17 v24</parameters>
  </constraint>
  <constraint name="C90" arity="2" scope="v17 v31" reference="P0">
   <parameters>v17 v31</parameters>
  </constraint>
  <constraint name="C91" arity="2" scope="v17 v32" reference="P0">
   <parameters>v17 v32</parameters>
  </constraint>
  <constraint name="C92" arity="2" scope="v17 v44" reference="P0">
   <parameters>v17 v44</parameters>
  </constraint>
  <constraint name="C93" arity="2" scope="v17 v46" reference="P0">
   <parameters>v17 v46</parameters>
  </constraint>
  <constraint name="C94" arity="2" scope="v17 v54" reference="P0">
   <parameters>v17 v54</parameters>
  </constraint>
  <constraint name="C95" arity="2" scope="v18 v29" reference="P0">
   <parameters>v18 v29</parameters>
  </constraint>
  <constraint name="C96" arity="2" scope="v18 v30" reference="P0">
   <parameters>v18 v30</parameters>
  </constraint>
  <constraint name="C97" arity="2" scope="v18 v39" reference="P0">
   <parameters>v18 v39</parameters>
  </constraint>
  <constraint name="C98" arity="2" scope="v18 v42" reference="P0">
   <parameters>v18 v42</parameters>
  </constraint>
  <constraint name="C99" arity="2" scope="v18 v52" reference="P0">
   <parameters>v18 v52</parameters>
  </constraint>
  <constraint name="C100" arity="2" scope="v18 v61" reference="P0">
   <parameters>v18 v61</parameters>
  </constraint>
  <constraint name="C101" arity="2" scope="v18 v66" reference="P0">
   <parameters>v18 v66</parameters>
  </constraint>
  <constraint name="C102" arity="2" scope="v19 v25" reference="P0">
   <parameters>v19 v25</parameters>
  </constraint>
  <constraint name="C103" arity="2" scope="v19 v28" reference="P0">
   <parameters>v19 v28</parameters>
  </constraint>
  <constraint name="C104" arity="2" scope="v19 v43" reference="P0">
   <parameters>v19 v43</parameters>
  </constraint>
  <constraint name="C105" arity="2" scope="v19 v45" reference="P0">
   <parameters>v19 v45</parameters>
  </constraint>
  <constraint name="C106" arity="2" scope="v19 v53" reference="P0">
   <parameters>v19 v53</parameters>
  </constraint>
  <constraint name="C107" arity="2" scope="v19 v58" reference="P0">
   <parameters>v19 v58</parameters>
  </constraint>
  <constraint name="C108" arity="2" scope="v19 v68" reference="P0">
   <parameters>v19 v68</parameters>
  </constraint>
  <constraint name="C109" arity="2" scope="v20 v36" reference="P0">
   <parameters>v20 v36</parameters>
  </constraint>
  <constraint name="C110" arity="2" scope="v20 v50" reference="P0">
   <parameters>v20 v50</parameters>
  </constraint>
  <constraint name="C111" arity="2" scope="v20 v55" reference="P0">
   <parameters>v20 v55</parameters>
  </constraint>
  <constraint name="C112" arity="2" scope="v20 v56" reference="P0">
   <parameters>v20 v56</parameters>
  </constraint>
  <constraint name="C113" arity="2" scope="v20 v57" reference="P0">
   <parameters>v20 v57</parameters>
  </constraint>
  <constraint name="C114" arity="2" scope="v20 v62" reference="P0">
   <parameters>v20 v62</parameters>
  </constraint>
  <constraint name="C115" arity="2" scope="v20 v64" reference="P0">
   <parameters>v20 v64</parameters>
  </constraint>
  <constraint name="C116" arity="2" scope="v20 v65" reference="P0">
   <parameters>v20 v65</parameters>
  </constraint>
  <constraint name="C117" arity="2" scope="v21 v22" reference="P0">
   <parameters>v21 v22</parameters>
  </constraint>
  <constraint name="C118" arity="2" scope="v21 v35" reference="P0">
   <parameters>v21 v35</parameters>
  </constraint>
  <constraint name="C119" arity="2" scope="v21 v36" reference="P0">
   <parameters>v21 v36</parameters>
  </constraint>
  <constraint name="C120" arity="2" scope="v22 v35" reference="P0">
   <parameters>v22 v35</parameters>
  </constraint>
  <constraint name="C121" arity="2" scope="v22 v55" reference="P0">
   <parameters>v22 v55</parameters>
  </constraint>
  <constraint name="C122" arity="2" scope="v23 v30" reference="P0">
   <parameters>v23 v30</parameters>
  </constraint>
  <constraint name="C123" arity="2" scope="v23 v32" reference="P0">
   <parameters>v23 v32</parameters>
  </constraint>
  <constraint name="C124" arity="2" scope="v23 v44" reference="P0">
   <parameters>v23 v44</parameters>
  </constraint>
  <constraint name="C125" arity="2" scope="v23 v46" reference="P0">
   <parameters>v23 v46</parameters>
  </constraint>
  <constraint name="C126" arity="2" scope="v23 v58" reference="P0">
   <parameters>v23 v58</parameters>
  </constraint>
  <constraint name="C127" arity="2" scope="v23 v67" reference="P0">
   <parameters>v23 v67</parameters>
  </constraint>
  <constraint name="C128" arity="2" scope="v24 v27" reference="P0">
   <parameters>v24 v27</parameters>
  </constraint>
  <constraint name="C129" arity="2" scope="v24 v31" reference="P0">
   <parameters>v24 v31</parameters>
  </constraint>
  <constraint name="C130" arity="2" scope="v24 v32" reference="P0">
   <parameters>v24 v32</parameters>
  </constraint>
  <constraint name="C131" arity="2" scope="v24 v49" reference="P0">
   <parameters>v24 v49</parameters>
  </constraint>
  <constraint name="C132" arity="2" scope="v25 v28" reference="P0">
   <parameters>v25 v28</parameters>
  </constraint>
  <constraint name="C133" arity="2" scope="v25 v33" reference="P0">
   <parameters>v25 v33</parameters>
  </constraint>
  <constraint name="C134" arity="2" scope="v25 v43" reference="P0">
   <parameters>v25 v43</parameters>
  </constraint>
  <constraint name="C135" arity="2" scope="v25 v45" reference="P0">
   <parameters>v25 v45</parameters>
  </constraint>
  <constraint name="C136" arity="2" scope="v25 v51" reference="P0">
   <parameters>v25 v51</parameters>
  </constraint>
  <constraint name="C137" arity="2" scope="v25 v58" reference="P0">
   <parameters>v25 v58</parameters>
  </constraint>
  <constraint name="C138" arity="2" scope="v26 v40" reference="P0">
   <parameters>v26 v40</parameters>
  </constraint>
  <constraint name="C139" arity="2" scope="v26 v41" reference="P0">
   <parameters>v26 v41</parameters>
  </constraint>
  <constraint name="C140" arity="2" scope="v26 v42" reference="P0">
   <parameters>v26 v42</parameters>
  </constraint>
  <constraint name="C141" arity="2" scope="v26 v48" reference="P0">
   <parameters>v26 v48</parameters>
  </constraint>
  <constraint name="C142" arity="2" scope="v26 v52" reference="P0">
   <parameters>v26 v52</parameters>
  </constraint>
  <constraint name="C143" arity="2" scope="v26 v70" reference="P0">
   <parameters>v26 v70</parameters>
  </constraint>
  <constraint name="C144" arity="2" scope="v27 v38" reference="P0">
   <parameters>v27 v38</parameters>
  </constraint>
  <constraint name="C145" arity="2" scope="v27 v49" reference="P0">
   <parameters>v27 v49</parameters>
  </constraint>
  <constraint name="C146" arity="2" scope="v28 v33" reference="P0">
   <parameters>v28 v33</parameters>
  </constraint>
  <constraint name="C147" arity="2" scope="v28 v43" reference="P0">
   <parameters>v28 v43</parameters>
  </constraint>
  <constraint name="C148" arity="2" scope="v28 v45" reference="P0">
   <parameters>v28 v45</parameters>
  </constraint>
  <constraint name="C149" arity="2" scope="v28 v51" reference="P0">
   <parameters>v28 v51</parameters>
  </constraint>
  <constraint name="C150" arity="2" scope="v28 v53" reference="P0">
   <parameters>v28 v53</parameters>
  </constraint>
  <constraint name="C151" arity="2" scope="v28 v58" reference="P0">
   <parameters>v28 v58</parameters>
  </constraint>
  <constraint name="C152" arity="2" scope="v28 v68" reference="P0">
   <parameters>v28 v68</parameters>
  </constraint>
  <constraint name="C153" arity="2" scope="v29 v30" reference="P0">
   <parameters>v29 v30</parameters>
  </constraint>
  <constraint name="C154" arity="2" scope="v29 v39" reference="P0">
   <parameters>v29 v39</parameters>
  </constraint>
  <constraint name="C155" arity="2" scope="v29 v41" reference="P0">
   <parameters>v29 v41</parameters>
  </constraint>
  <constraint name="C156" arity="2" scope="v29 v42" reference="P0">
   <parameters>v29 v42</parameters>
  </constraint>
  <constraint name="C157" arity="2" scope="v29 v48" reference="P0">
   <parameters>v29 v48</parameters>
  </constraint>
  <constraint name="C158" arity="2" scope="v29 v66" reference="P0">
   <parameters>v29 v66</parameters>
  </constraint>
  <constraint name="C159" arity="2" scope="v29 v67" reference="P0">
   <parameters>v29 v67</parameters>
  </constraint>
  <constraint name="C160" arity="2" scope="v30 v39" reference="P0">
   <parameters>v30 v39</parameters>
  </constraint>
  <constraint name="C161" arity="2" scope="v30 v42" reference="P0">
   <parameters>v30 v42</parameters>
  </constraint>
  <constraint name="C162" arity="2" scope="v30 v44" reference="P0">
   <parameters>v30 v44</parameters>
  </constraint>
  <constraint name="C163" arity="2" scope="v30 v46" reference="P0">
   <parameters>v30 v46</parameters>
  </constraint>
  <constraint name="C164" arity="2" scope="v30 v66" reference="P0">
   <parameters>v30 v66</parameters>
  </constraint>
  <constraint name="C165" arity="2" scope="v30 v67" reference="P0">
   <parameters>v30 v67</parameters>
  </constraint>
  <constraint name="C166" arity="2" scope="v31 v38" reference="P0">
   <parameters>v31 v38</parameters>
  </constraint>
  <constraint name="C167" arity="2" scope="v32 v44" reference="P0">
   <parameters>v32 v44</parameters>
  </constraint>
  <constraint name="C168" arity="2" scope="v32 v46" reference="P0">
   <parameters>v32 v46</parameters>
  </constraint>
  <constraint name="C169" arity="2" scope="v32 v54" reference="P0">
   <parameters>v32 v54</parameters>
  </constraint>
  <constraint name="C170" arity="2" scope="v33 v47" reference="P0">
   <parameters>v33 v47</parameters>
  </constraint>
  <constraint name="C171" arity="2" scope="v33 v51" reference="P0">
   <parameters>v33 v51</parameters>
  </constraint>
  <constraint name="C172" arity="2" scope="v34 v50" reference="P0">
   <parameters>v34 v50</parameters>
  </constraint>
  <constraint name="C173" arity="2" scope="v34 v65" reference="P0">
   <parameters>v34 v65</parameters>
  </constraint>
  <constraint name="C174" arity="2" scope="v36 v55" reference="P0">
   <parameters>v36 v55</parameters>
  </constraint>
  <constraint name="C175" arity="2" scope="v36 v56" reference="P0">
   <parameters>v36 v56</parameters>
  </constraint>
  <constraint name="C176" arity="2" scope="v36 v57" reference="P0">
   <parameters>v36 v57</parameters>
  </constraint>
  <constraint name="C177" arity="2" scope="v36 v62" reference="P0">
   <parameters>v36 v62</parameters>
  </constraint>
  <constraint name="C178" arity="2" scope="v36 v64" reference="P0">
   <parameters>v36 v64</parameters>
  </constraint>
  <constraint name="C179" arity="2" scope="v37 v53" reference="P0">
   <parameters>v37 v53</parameters>
  </constraint>
  <constraint name="C180" arity="2" scope="v37 v60" reference="P0">
   <parameters>v37 v60</parameters>
  </constraint>
  <constraint name="C181" arity="2" scope="v37 v68" reference="P0">
   <parameters>v37 v68</parameters>
  </constraint>
  <constraint name="C182" arity="2" scope="v39 v42" reference="P0">
   <parameters>v39 v42</parameters>
  </constraint>
  <constraint name="C183" arity="2" scope="v39 v52" reference="P0">
   <parameters>v39 v52</parameters>
  </constraint>
  <constraint name="C184" arity="2" scope="v39 v61" reference="P0">
   <parameters>v39 v61</parameters>
  </constraint>
  <constraint name="C185" arity="2" scope="v39 v66" reference="P0">
   <parameters>v39 v66</parameters>
  </constraint>
  <constraint name="C186" arity="2" scope="v40 v41" reference="P0">
   <parameters>v40 v41</parameters>
  </constraint>
  <constraint name="C187" arity="2" scope="v40 v42" reference="P0">
   <parameters>v40 v42</parameters>
  </constraint>
  <constraint name="C188" arity="2" scope="v40 v48" reference="P0">
   <parameters>v40 v48</parameters>
  </constraint>
  <constraint name="C189" arity="2" scope="v40 v52" reference="P0">
   <parameters>v40 v52</parameters>
  </constraint>
  <constraint name="C190" arity="2" scope="v40 v63" reference="P0">
   <parameters>v40 v63</parameters>
  </constraint>
  <constraint name="C191" arity="2" scope="v40 v70" reference="P0">
   <parameters>v40 v70</parameters>
  </constraint>
  <constraint name="C192" arity="2" scope="v41 v42" reference="P0">
   <parameters>v41 v42</parameters>
  </constraint>
  <constraint name="C193" arity="2" scope="v41 v48" reference="P0">
   <parameters>v41 v48</parameters>
  </constraint>
  <constraint name="C194" arity="2" scope="v41 v52" reference="P0">
   <parameters>v41 v52</parameters>
  </constraint>
  <constraint name="C195" arity="2" scope="v41 v66" reference="P0">
   <parameters>v41 v66</parameters>
  </constraint>
  <constraint name="C196" arity="2" scope="v41 v70" reference="P0">
   <parameters>v41 v70</parameters>
  </constraint>
  <constraint name="C197" arity="2" scope="v42 v48" reference="P0">
   <parameters>v42 v48</parameters>
  </constraint>
  <constraint name="C198" arity="2" scope="v42 v52" reference="P0">
   <parameters>v42 v52</parameters>
  </constraint>
  <constraint name="C199" arity="2" scope="v42 v61" reference="P0">
   <parameters>v42 v61</parameters>
  </constraint>
  <constraint name="C200" arity="2" scope="v42 v66" reference="P0">
   <parameters>v42 v66</parameters>
  </constraint>
  <constraint name="C201" arity="2" scope="v43 v45" reference="P0">
   <parameters>v43 v45</parameters>
  </constraint>
  <constraint name="C202" arity="2" scope="v43 v53" reference="P0">
   <parameters>v43 v53</parameters>
  </constraint>
  <constraint name="C203" arity="2" scope="v43 v58" reference="P0">
   <parameters>v43 v58</parameters>
  </constraint>
  <constraint name="C204" arity="2" scope="v43 v68" reference="P0">
   <parameters>v43 v68</parameters>
  </constraint>
  <constraint name="C205" arity="2" scope="v44 v46" reference="P0">
   <parameters>v44 v46</parameters>
  </constraint>
  <constraint name="C206" arity="2" scope="v44 v54" reference="P0">
   <parameters>v44 v54</parameters>
  </constraint>
  <constraint name="C207" arity="2" scope="v44 v67" reference="P0">
   <parameters>v44 v67</parameters>
  </constraint>
  <constraint name="C208" arity="2" scope="v45 v53" reference="P0">
   <parameters>v45 v53</parameters>
  </constraint>
  <constraint name="C209" arity="2" scope="v45 v68" reference="P0">
   <parameters>v45 v68</parameters>
  </constraint>
  <constraint name="C210" arity="2" scope="v46 v54" reference="P0">
   <parameters>v46 v54</parameters>
  </constraint>
  <constraint name="C211" arity="2" scope="v46 v67" reference="P0">
   <parameters>v46 v67</parameters>
  </constraint>
  <constraint name="C212" arity="2" scope="v47 v51" reference="P0">
   <parameters>v47 v51</parameters>
  </constraint>
  <constraint name="C213" arity="2" scope="v48 v70" reference="P0">
   <parameters>v48 v70</parameters>
  </constraint>
  <constraint name="C214" arity="2" scope="v49 v60" reference="P0">
   <parameters>v49 v60</parameters>
  </constraint>
  <constraint name="C215" arity="2" scope="v50 v56" reference="P0">
   <parameters>v50 v56</parameters>
  </constraint>
  <constraint name="C216" arity="2" scope="v50 v57" reference="P0">
   <parameters>v50 v57</parameters>
  </constraint>
  <constraint name="C217" arity="2" scope="v50 v62" reference="P0">
   <parameters>v50 v62</parameters>
  </constraint>
  <constraint name="C218" arity="2" scope="v50 v65" reference="P0">
   <parameters>v50 v65</parameters>
  </constraint>
  <constraint name="C219" arity="2" scope="v52 v61" reference="P0">
   <parameters>v52 v61</parameters>
  </constraint>
  <constraint name="C220" arity="2" scope="v52 v63" reference="P0">
   <parameters>v52 v63</parameters>
  </constraint>
  <constraint name="C221" arity="2" scope="v52 v66" reference="P0">
   <parameters>v52 v66</parameters>
  </constraint>
  <constraint name="C222" arity="2" scope="v52 v70" reference="P0">
   <parameters>v52 v70</parameters>
  </constraint>
  <constraint name="C223" arity="2" scope="v53 v60" reference="P0">
   <parameters>v53 v60</parameters>
  </constraint>
  <constraint name="C224" arity="2" scope="v53 v68" reference="P0">
   <parameters>v53 v68</parameters>
  </constraint>
  <constraint name="C225" arity="2" scope="v55 v57" reference="P0">
   <parameters>v55 v57</parameters>
  </constraint>
  <constraint name="C226" arity="2" scope="v55 v64" reference="P0">
   <parameters>v55 v64</parameters>
  </constraint>
  <constraint name="C227" arity="2" scope="v56 v57" reference="P0">
   <parameters>v56 v57</parameters>
  </constraint>
  <constraint name="C228" arity="2" scope="v56 v62" reference="P0">
   <parameters>v56 v62</parameters>
  </constraint>
  <constraint name="C229" arity="2" scope="v56 v65" reference="P0">
   <parameters>v56 v65</parameters>
  </constraint>
  <constraint name="C230" arity="2" scope="v57 v62" reference="P0">
   <parameters>v57 v62</parameters>
  </constraint>
  <constraint name="C231" arity="2" scope="v57 v64" reference="P0">
   <parameters>v57 v64</parameters>
  </constraint>
  <constraint name="C232" arity="2" scope="v58 v67" reference="P0">
   <parameters>v58 v67</parameters>
  </constraint>
  <constraint name="C233" arity="2" scope="v60 v68" reference="P0">
   <parameters>v60 v68</parameters>
  </constraint>
  <constraint name="C234" arity="2" scope="v61 v66" reference="P0">
   <parameters>v61 v66</parameters>
  </constraint>
  <constraint name="C235" arity="2" scope="v62 v64" reference="P0">
   <parameters>v62 v64</parameters>
  </constraint>
  <constraint name="C236" arity="2" scope="v62 v65" reference="P0">
   <parameters>v62 v65</parameters>
  </constraint>
  <constraint name="C237" arity="2" scope="v63 v70" reference="P0">
   <parameters>v63 v70</parameters>
  </constraint>
 </constraints>
</instance>
