package org.sinterbench.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.backend.GcodeLine;

/** The bench's own G-code, filled in for a layer. Every line passes {@link GcodeLine}'s check after it is filled in. */
final class Sequences {
    private static final int MAX_LINES = 200;
    private static final int DECIMALS = 4;
    private static final double SECONDS_PER_MINUTE = 60;
    private static final double SHORTEST_RECOAT = 0.1;
    private static final List<String> FIELDS = List.of("layer", "z", "thickness", "dose", "sweep", "sweep-feed");
    private static final Pattern FIELD = Pattern.compile("\\{([^{}]*+)}");

    /** A field may only be the number of an axis, a feed or a parameter, never of a command. */
    private static final Pattern FIELD_AS_COMMAND = Pattern.compile("(?i)[GM$][\\s\\d.]*+\\{");

    /** GRBL's full power and laser mode. */
    private static final Pattern LASER_SETTING = Pattern.compile("\\$3[02]=");

    private final Values settings;

    /** Tries each sequence out. The resume sequence may not name any of the {@code pistons}. */
    Sequences(Values settings, String pistons) {
        this.settings = settings;
        for (Step step : Step.values()) {
            of(step, 0, 0, 1);
        }
        for (GcodeLine line : resume(0, 0, 1)) {
            if (line.axes().chars().anyMatch(axis -> pistons.indexOf(axis) >= 0)) {
                throw new InputException("The Resume sequence may not move or home a piston, as "
                        + PlainText.excerpt(line.text()) + " can. Name the other axes.");
            }
        }
    }

    /** The lines of a step for a layer, counted from 0, between two heights. Marking has none. */
    List<GcodeLine> of(Step step, int layer, double bottom, double top) {
        return switch (step) {
            case START -> fill(BenchSettings.START, layer, bottom, top);
            case LOWER -> fill(BenchSettings.LOWER, layer, bottom, top);
            case FEED -> fill(BenchSettings.FEED, layer, bottom, top);
            case RECOAT -> fill(BenchSettings.RECOAT, layer, bottom, top);
            case MARK -> List.of();
            case END -> fill(BenchSettings.END, layer, bottom, top);
        };
    }

    boolean hasRecoat() {
        return !of(Step.RECOAT, 0, 0, 1).isEmpty();
    }

    List<GcodeLine> resume(int layer, double bottom, double top) {
        return fill(BenchSettings.RESUME, layer, bottom, top);
    }

    /** Rounds a height as it is sent. A thickness is the difference of two of these, so that no error adds up. */
    static double rounded(double z) {
        return Numbers.parse(Numbers.format(z, DECIMALS));
    }

    private List<GcodeLine> fill(Parameter.Text template, int layer, double bottom, double top) {
        List<String> raw = settings.get(template).lines().toList();
        if (raw.size() > MAX_LINES) {
            throw new InputException("The " + template.label() + " sequence has more than " + MAX_LINES + " lines.");
        }
        List<GcodeLine> lines = new ArrayList<>();
        for (int i = 0; i < raw.size(); i++) {
            try {
                String code = raw.get(i).split(";", -1)[0];
                if (FIELD_AS_COMMAND.matcher(code).find()) {
                    throw new InputException("a field cannot be the number of a command");
                }
                String filled = FIELD.matcher(code)
                        .replaceAll(field -> Numbers.format(value(field.group(1), layer, bottom, top), DECIMALS));
                GcodeLine.parse(filled, settings.get(BenchSettings.ALLOW_FAN))
                        .map(Sequences::keepingLaserSettings)
                        .ifPresent(lines::add);
            } catch (InputException e) {
                throw new InputException(
                        "The " + template.label() + " sequence, line " + (i + 1) + ": " + e.getMessage() + ".", e);
            }
        }
        return lines;
    }

    /** Sequences run after the controller's laser settings have been checked. */
    private static GcodeLine keepingLaserSettings(GcodeLine line) {
        if (LASER_SETTING.matcher(line.text()).lookingAt()) {
            throw new InputException("$30 and $32 cannot change during a job; set them in the console");
        }
        return line;
    }

    private double value(String field, int layer, double bottom, double top) {
        double thickness = rounded(top) - rounded(bottom);
        double sweep = settings.get(MachineProfile.PLATE_X);
        double recoatTime = Math.max(SHORTEST_RECOAT, settings.get(MachineProfile.RECOAT_TIME));
        return switch (field.strip().toLowerCase(Locale.ROOT)) {
            case "layer" -> layer + 1;
            case "z" -> top;
            case "thickness" -> thickness;
            case "dose" -> thickness * settings.get(BenchSettings.DOSE);
            case "sweep" -> sweep;
            case "sweep-feed" -> 2 * sweep * SECONDS_PER_MINUTE / recoatTime;
            default -> throw new InputException(
                    "the fields are " + String.join(", ", FIELDS) + ", not " + PlainText.excerpt(field));
        };
    }
}
