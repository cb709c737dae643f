package dev.osculant.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.osculant.reference.LeapSeconds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    private static final String KM = "-6045.5,-3490.25,2500.125,-3.4575,6.6185,2.5335";
    private static final String METRES = "-6045500,-3490250,2500125,-3457.5,6618.5,2533.5";
    private static final String ROW = "2024-02-16T12:00:00Z," + KM + "\n";
    private static final String HEADER = "epoch,x,y,z,vx,vy,vz\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EPOCH,X,Y,Z,X_DOT,Y_DOT,Z_DOT|2024-047T12:00:00," + KM + "|EME2000",
                "time,xpos,ypos,zpos,xvel,yvel,zvel,referenceFrame|2024-02-16 12:00:00," + KM + ",TEME|TEME",
                "Time (UTCG),x (m),y (m),z (m),vx (m/sec),vy (m/sec),vz (m/sec)|16 Feb 2024 12:00:00.000," + METRES
                        + "|EME2000",
                "Timestamp,r_ITRF_x,r_ITRF_y,r_ITRF_z,v_ITRF_x,v_ITRF_y,v_ITRF_z|1708084800," + METRES + "|itrf",
                "mjd_utc,pos_x_m,pos_y_m,pos_z_m,vel_x_mps,vel_y_mps,vel_z_mps|60356.5," + METRES + "|EME2000",
                "date,time,X [km],Y [km],Z [km],VX [m/s],VY [m/s],VZ [m/s]|2024-02-16,12:00:00,-6045.5,-3490.25,2500.125,-3457.5,6618.5,2533.5|EME2000",
                "t_gps,x_ecef_km,y_ecef_km,z_ecef_km,vx_ecef_km_s,vy_ecef_km_s,vz_ecef_km_s,sigma_x|2024-02-16T12:00:18,"
                        + KM + ",3|ecef",
                "Sat.TAIGregorian,Sat.EarthMJ2000Eq.X,Sat.EarthMJ2000Eq.Y,Sat.EarthMJ2000Eq.Z,Sat.EarthMJ2000Eq.VX,Sat.EarthMJ2000Eq.VY,Sat.EarthMJ2000Eq.VZ|16 Feb 2024 12:00:37.000,"
                        + KM + "|MJ2000Eq",
                "Sat.UTCModJulian,Sat.EarthFixed.X,Sat.EarthFixed.Y,Sat.EarthFixed.Z,Sat.EarthFixed.VX,Sat.EarthFixed.VY,Sat.EarthFixed.VZ|30357.0,"
                        + KM + "|Fixed"
            })
    void headersThatPeopleUse(String header, String row, String frame) {
        for (String delimiter : List.of(",", "\t", " ; ", "     ")) {
            assertThat(Read.of((header + "\n" + row + "\n").replace(",", delimiter))
                            .first()
                            .frame())
                    .isEqualTo(frame);
        }
    }

    @Test
    void aFrameOfTheUsersOwnInGmatIsNotTakenForEme2000() {
        assertThat(Read.of("Sat.UTCGregorian,Sat.Rot.X,Sat.Rot.Y,Sat.Rot.Z,Sat.Rot.VX,Sat.Rot.VY,Sat.Rot.VZ\n" + ROW)
                        .first()
                        .frame())
                .isEqualTo("Rot");
    }

    @Test
    void titlesUnitRowsRulesAndRepeatedHeaders() {
        Read read = Read.of("Satellite-A: TEME Position & Velocity\n,,,\n# " + HEADER
                + ",m,m,m,m/s,m/s,m/s\n---,--,--,--,--,--,--\n2024-02-16T12:00:00Z," + METRES + "\n,,,,,,\n" + HEADER);
        assertThat(read.first().frame()).isEqualTo("TEME");
        assertThat(read.states()).hasSize(1);
    }

    @Test
    void decimalCommasAndDigitGroups() {
        Read.of((HEADER + ROW).replace(',', ';').replace('.', ',')).first();
        Read.of(HEADER.replace(',', ';') + "16.02.2024 12:00;-6.045,5;\u22123 490,25;2500,125;-3,4575;6,6185;2,5335\n")
                .first();
        Read.of(HEADER + "2024-02-16 12:00,\"-6,045.5\",\"-3,490.25\",\"2,500.125\",-3.4575,6.6185,2.5335\n")
                .first();
        assertThat(Read.of(HEADER + "2024-02-16,\"7,000\",0,0,0,7,1\n").rejections())
                .singleElement()
                .asString()
                .contains("thousands");
        assertThat(Read.of(HEADER + ROW.replace('.', ',')).rejections())
                .singleElement()
                .asString()
                .contains("13 cells");
    }

    @Test
    void eachAssumptionIsStatedOnce() {
        assertThat(Read.of(HEADER + ROW.replace("Z", "").repeat(3)).notes())
                .hasSize(5)
                .allMatch(note -> note.contains("assuming"));
    }

    @Test
    void twoCandidatesAreNamedAndAFlagChooses() {
        String table = "epoch,x,y,z,vx,vy,vz,xpos\n" + ROW.strip() + ",1\n";
        assertThatThrownBy(() -> Read.of(table)).hasMessageContainingAll("'x'", "'xpos'", "--column");
        Read.of(
                        table.getBytes(UTF_8),
                        new ReadOptions(
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                Map.of("x_km", "X"),
                                ReadOptions.Sampling.AT_EPOCH,
                                LeapSeconds.BUILT_IN))
                .first();
    }

    @Test
    void whatTheHeaderLacksIsNamed() {
        assertThatThrownBy(() -> Read.of("epoch,x,y,z,vx,vy,speed\n")).hasMessageContaining("vz_km_s");
        assertThatThrownBy(() -> Read.of("epoch,x (furlong),y,z,vx,vy,vz\n" + ROW))
                .hasMessageContaining("furlong");
        assertThatThrownBy(() -> Read.of(HEADER + "0," + KM + "\n60000," + KM)).hasMessageContaining("--time-format");
    }

    @Test
    void astronomicalUnitsAreNotTakenForKilometres() {
        assertThat(Read.of(HEADER + "2024-02-16,1.2,0.3,0,0.001,0.015,0\n").rejections())
                .singleElement()
                .asString()
                .contains("--units");
    }

    @Test
    void aStrayQuoteOrALostCellCostsOneRow() {
        Read read = Read.of("note," + HEADER + "\"two\nlines\"," + ROW + "\"slip," + ROW + "fine," + ROW + "inch\","
                + ROW + "short," + ROW.replace(",2.5335", ""));
        assertThat(read.states()).hasSize(3);
        assertThat(read.rejections()).extracting(text -> text.substring(0, 2)).containsExactly("4 ", "7 ");
    }

    @Test
    void jsonInManyShapes() {
        Read.of("{\"epoch\":\"2024-02-16T12:00:00Z\",\"state\":[" + KM + "]}").first();
        Read.of(
                        "[{\"t\":1708084800,\"data\":{\"r\":[-6045.5,-3490.25,2500.125],\"velocity\":{\"x\":\"-3.4575\",\"y\":6.6185,\"z\":2.5335}}}]")
                .first();
    }

    @Test
    void aBadJsonLineCostsOnlyItselfEvenTheFirst() {
        String good = Read.sample("states.jsonl").lines().findFirst().orElseThrow() + "\n";
        Read read = Read.of("{\"satellite_id\": \"a\", oops\n" + good + "7\n" + good.replace("-6045.5", "null")
                + good.replace("\"Ørsted\"", "\" \"") + good);
        assertThat(read.states()).hasSize(2);
        assertThat(read.rejections())
                .extracting(text -> text.substring(0, 9))
                .containsExactly("1 UNDECOD", "3 UNDECOD", "4 MISSING", "5 MISSING");
    }
}
