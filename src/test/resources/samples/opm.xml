<opm id="CCSDS_OPM_VERS" version="2.0"><body><segment>
<metadata><OBJECT_NAME>Ørsted</OBJECT_NAME><OBJECT_ID>1999-008B</OBJECT_ID><CENTER_NAME>EARTH</CENTER_NAME>
<REF_FRAME>TOD</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM></metadata>
<data>
<stateVector><EPOCH>2024-047T12:00:00Z</EPOCH>
<X units="m">-6045500</X><Y units="km">-3490.25</Y><Z>2500.125</Z>
<X_DOT units="km/s">-3.4575</X_DOT><Y_DOT>6.6185</Y_DOT><Z_DOT>2.5335</Z_DOT></stateVector>
<keplerianElements><GM units="km**3/s**2">398600.5</GM></keplerianElements>
</data></segment></body></opm>
