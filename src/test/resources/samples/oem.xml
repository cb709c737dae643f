<?xml version="1.0"?>
<oem id="CCSDS_OEM_VERS" version="3.0"><body><segment>
<metadata><OBJECT_NAME>Ørsted</OBJECT_NAME><OBJECT_ID>1999-008B</OBJECT_ID><CENTER_NAME>EARTH</CENTER_NAME>
<REF_FRAME>EME2000</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM></metadata>
<data>
<stateVector><EPOCH>2024-047T12:00:00Z</EPOCH>
<X units="m">-6045500</X><Y units="km">-3490.25</Y><Z>2500.125</Z>
<X_DOT units="km/s">-3.4575</X_DOT><Y_DOT>6.6185</Y_DOT><Z_DOT>2.5335</Z_DOT></stateVector>
<stateVector><EPOCH>2024-047T12:01:00Z</EPOCH>
<X>-6241.0</X><Y>-3087.25</Y><Z>2647.125</Z>
<X_DOT>-3.0975</X_DOT><Y_DOT>6.8115</Y_DOT><Z_DOT>2.3825</Z_DOT><X_DDOT>0.006</X_DDOT></stateVector>
<covarianceMatrix><EPOCH>2024-047T13:00:00Z</EPOCH><CX_X>1e-4</CX_X></covarianceMatrix>
</data></segment></body></oem>
