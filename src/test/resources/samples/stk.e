stk.v.12.0
BEGIN Ephemeris
NumberOfEphemerisPoints 2
ScenarioEpoch 16 Feb 2024 11:59:00.000000
CentralBody Earth
CoordinateSystem J2000
EphemerisTimePosVel
6.0e+01 -6.0455e+06 -3.49025e+06 2.500125e+06 -3.4575e+03 6.6185e+03 2.5335e+03
1.2e+02 -6.2410e+06 -3.08725e+06 2.647125e+06 -3.0975e+03 6.8115e+03 2.3825e+03
END Ephemeris
