package dev.osculant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.reference.LeapSeconds;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.TimeScales;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The file baseline: Orekit's OEM parser and KeplerianOrbit, writing our columns as CSV. */
public final class OrekitFile {

    private OrekitFile() {}

    public static void main(String[] arguments) throws IOException {
        TimeScales scales = LeapSeconds.BUILT_IN.orekit().scales();
        // The parser wants JPL's ephemerides only to name the centre, so a stand-in spares it loading them.
        CelestialBody earth = standIn(
                CelestialBody.class,
                name -> name.equals("getName")
                        ? "Earth"
                        : name.equals("getGM") ? (Object) OrekitColumns.MU_M3_S2 : Frame.getRoot());
        CompositeDataContext context = new CompositeDataContext(
                scales, Frames.of(scales, Frame::getRoot), standIn(CelestialBodies.class, name -> earth), null, null);
        OemSegment segment = new ParserBuilder(context)
                .withMu(OrekitColumns.MU_M3_S2)
                .buildOemParser()
                .parseMessage(new DataSource(arguments[0]))
                .getSegments()
                .get(0);
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16)) {
            out.write("header\n");
            StringBuilder row = new StringBuilder();
            for (TimeStampedPVCoordinates state : segment.getCoordinates()) {
                row.setLength(0);
                row.append(segment.getMetadata().getObjectName())
                        .append(',')
                        .append(state.getDate().toInstant(scales));
                for (Vector3D vector : List.of(state.getPosition(), state.getVelocity())) {
                    row.append(',')
                            .append(vector.getX() / 1000)
                            .append(',')
                            .append(vector.getY() / 1000)
                            .append(',')
                            .append(vector.getZ() / 1000);
                }
                row.append(",EME2000,EARTH,").append(Load.MU);
                Object[] columns = OrekitColumns.of(state);
                for (Object column : columns) {
                    row.append(',').append(column);
                }
                out.append(row.append(',')
                        .append(state.getDate()
                                .shiftedBy(-(Double) columns[columns.length - 1])
                                .toInstant(scales))
                        .append('\n'));
            }
        }
    }

    private static <T> T standIn(Class<T> type, Function<String, Object> answers) {
        return type.cast(java.lang.reflect.Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, values) -> answers.apply(method.getName())));
    }
}
