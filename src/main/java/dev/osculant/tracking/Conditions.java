package dev.osculant.tracking;

import static java.util.Objects.requireNonNull;

import dev.osculant.orbit.CartesianState;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The lasting conditions that raise an alert when they change. Each has a margin as wide as the wobble of the
 * osculating value, so that none flaps.
 */
record Conditions(boolean low, boolean impact, boolean open) {

    /** For a track that starts here. An orbit that is open from the start has not escaped. */
    Conditions rebased(Fix fix) {
        return new Conditions(low, impact, Kepler.energy(fix.state(), fix.muKm3S2()) >= 0);
    }

    Conditions after(Fix fix, Feed feed, Journal journal) {
        CartesianState state = fix.state();
        Nature nature = Nature.about(fix);
        Gravity gravity = Gravity.about(fix, true);
        boolean nowLow = false;
        boolean nowImpact = false;
        double altitudeKm = 0;
        Double limitKm = journal.options().lowPeriapsisKm().get(fix.center());
        if (nature.surfaceKm() > 0) {
            altitudeKm = Kepler.periapsisKm(state, fix.muKm3S2()) - nature.surfaceKm();
            double marginKm = low || impact ? wobbleKm(fix, gravity, feed) : 0;
            nowLow = limitKm != null && altitudeKm < limitKm + (low ? marginKm : 0);
            nowImpact = altitudeKm < (impact ? marginKm : 0);
        }
        if (nowLow != low) {
            journal.condition(
                    Alert.Kind.LOW_PERIAPSIS,
                    fix,
                    low,
                    low
                            ? sentence("%s's periapsis is no longer low.", journal)
                            : sentence(
                                    "%s's periapsis altitude is %.1f km, under the limit of %.0f km.",
                                    journal, altitudeKm, requireNonNull(limitKm)));
        }
        if (nowImpact != impact) {
            journal.condition(
                    Alert.Kind.IMPACT,
                    fix,
                    impact,
                    impact
                            ? sentence("%s's orbit no longer meets the surface.", journal)
                            : sentence(
                                    "%s's orbit meets the surface: its periapsis lies %.1f km below it.",
                                    journal, -altitudeKm));
        }

        double r = state.radiusKm();
        double energy = Kepler.energy(state, fix.muKm3S2());
        double marginEnergy =
                fix.muKm3S2() / r * (gravity.flattening(1 / (r * r)) + 1e-6) + state.speedKmS() * feed.noiseBoundKmS();
        boolean nowOpen = open ? energy > -marginEnergy : energy > marginEnergy;
        if (nowOpen != open) {
            journal.condition(
                    nowOpen ? Alert.Kind.ESCAPE : Alert.Kind.CAPTURE,
                    fix,
                    false,
                    sentence(
                            "%s's orbit about %s has turned %s, %.0f km from the centre.",
                            journal, fix.center(), nowOpen ? "open" : "closed", r));
        }
        return nowLow == low && nowImpact == impact && nowOpen == open
                ? this
                : new Conditions(nowLow, nowImpact, nowOpen);
    }

    /** J2 swings the osculating periapsis by up to 4 J2 R, and an error in speed moves it by four times its share. */
    private static double wobbleKm(Fix fix, Gravity gravity, Feed feed) {
        double surfaceKm = Nature.about(fix).surfaceKm();
        double noiseShare = feed.noiseBoundKmS()
                * fix.state().radiusKm()
                / Kepler.momentum(fix.state()).length();
        return surfaceKm * (4 * gravity.j2() + 1e-3 + 4 * noiseShare);
    }

    private static String sentence(String template, Journal journal, Object... values) {
        return String.format(
                Locale.ROOT,
                template,
                Stream.concat(Stream.of(journal.satelliteId()), Stream.of(values))
                        .toArray());
    }
}
