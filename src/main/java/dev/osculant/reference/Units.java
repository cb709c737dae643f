package dev.osculant.reference;

import org.jspecify.annotations.Nullable;

/** Units of length and speed, by their size in km and km/s. */
public enum Units {
    KM(1, 1),
    M(1, 1000),
    /** Astronomical units, and astronomical units a day. */
    AU(149_597_870.7, 1);

    /** A size as a ratio, because dividing by 1000 is exact to the last digit and multiplying by 0.001 is not. */
    public record Scale(double times, double over) {
        public static final Scale ONE = new Scale(1, 1);

        public double apply(double value) {
            return value * times / over;
        }

        public Scale per(double seconds) {
            return new Scale(times, over * seconds);
        }
    }

    private final double times;
    private final double over;

    Units(double times, double over) {
        this.times = times;
        this.over = over;
    }

    public Scale length() {
        return new Scale(times, over);
    }

    public Scale speed() {
        return length().per(this == AU ? 86_400 : 1);
    }

    /** A length unit's size in km, or null if the name is not one. */
    public static @Nullable Scale lengthNamed(String name) {
        return switch (Names.fold(name)) {
            case "KM", "KILOMETER", "KILOMETERS", "KILOMETRE", "KILOMETRES" -> KM.length();
            case "M", "METER", "METERS", "METRE", "METRES" -> M.length();
            case "AU", "ASTRONOMICALUNITS" -> AU.length();
            case "DM" -> new Scale(1, 10_000);
            case "CM", "CENTIMETERS" -> new Scale(1, 100_000);
            case "MM", "MILLIMETERS" -> new Scale(1, 1_000_000);
            case "FT", "FEET" -> new Scale(0.3048, 1000);
            case "NMI", "NAUTICALMILES" -> new Scale(1.852, 1);
            default -> null;
        };
    }

    /** A speed unit's size in km/s, or null if the name is not one. It takes km/s, km_s, m/sec, kmps, m s-1 and so on. */
    public static @Nullable Scale speedNamed(String name) {
        String folded = Names.fold(name.replaceAll("(\\^|\\*\\*)?-1$|\u207b\u00b9$", ""))
                .replace("/", "");
        for (int split = 1; split < folded.length(); split++) {
            Scale length = lengthNamed(folded.substring(0, split));
            double seconds = switch (folded.substring(split).replaceFirst("^(PER|P)", "")) {
                case "S", "SEC", "SECOND" -> 1;
                case "MIN" -> 60;
                case "H", "HR", "HOUR" -> 3600;
                case "D", "DAY" -> 86_400;
                default -> 0;
            };
            // "mph" is not metres per hour.
            if (length != null && seconds > 0 && !folded.equals("MPH")) {
                return length.per(seconds);
            }
        }
        return null;
    }
}
