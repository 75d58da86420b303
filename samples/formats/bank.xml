<?xml version="1.0" encoding="UTF-8"?>
<corpus name="made up">
  <sentence id="good">
    <sentential cat="S_1"/>
    <words>
      <word text="Zoé" cat="NP_2"/>
      <word text="seems" cat="(S[dcl]_3\NP_4)/(S[adj]_5\NP_6)"/>
      <word text="glad" cat="S[adj]_7\NP_8"/>
      <word text="."/>
    </words>
    <matching>
      <match first="1" second="3"/><match first="2" second="4"/>
      <match positive="5" negative="7"/><match positive="8" negative="6"/>
    </matching>
  </sentence>
  <sentence id="crossing">
    <sentential cat="S_1"/>
    <words>
      <word text="Zoé" cat="NP_2"/>
      <word text="feeds" cat="(S_3\NP_4)/NP_5"/>
      <word text="them" cat="NP_6"/>
    </words>
    <matching>
      <match first="1" second="3"/><match first="2" second="5"/><match first="4" second="6"/>
    </matching>
  </sentence>
</corpus>
