package org.sinterbench.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.backend.Travel;

/** A back end with a machine profile whose sequences, limits and field correction have been checked. Immutable. */
public final class Bench {
    /** How far the beam and the recoater may go past the plate unless the profile says otherwise, in mm. */
    private static final double OVERTRAVEL = 20;

    private static final double LIMIT_TOLERANCE = 1e-3;

    private final String id;
    private final MachineBackend backend;
    private final Values given;
    private final Values settings;
    private final List<Parameter<?>> parameters;
    private final FieldCorrection correction;
    private final Sequences sequences;

    /**
     * Joins a profile to a back end that need not be installed.
     *
     * @throws InputException if a setting cannot be used
     */
    public Bench(String id, MachineBackend backend, Values profile) {
        this.id = id;
        this.backend = backend;
        given = profile;
        parameters = List.copyOf(ask(MachineBackend::parameters));
        settings = ask(asked -> withDefaults(asked, profile));
        settings.validate(ParameterGroup.flatten(BenchSettings.GROUPS));
        settings.validate(parameters);
        for (Motor motor : Motor.values()) {
            if (settings.get(motor.min()) > settings.get(motor.max())) {
                throw new InputException(
                        motor.min().key() + " is above " + motor.max().key() + ".");
            }
        }
        if (axis(Motor.FEED) == axis(Motor.RECOATER)) {
            throw new InputException("The recoater and the feed piston cannot both be axis " + axis(Motor.FEED) + ".");
        }
        correction = new FieldCorrection(settings);
        sequences = new Sequences(settings, "" + axis(Motor.Z) + axis(Motor.FEED));
    }

    /** Joins a profile to an installed back end, or throws {@link InputException}. */
    public static Bench of(String backendId, Values profile) {
        Extension<MachineBackend> extension = MachineBackend.POINT.require(backendId);
        return new Bench(extension.id(), extension.instance(), profile);
    }

    /** Fills what a profile leaves unset from the plate's size and from a back end. It checks nothing. */
    public static Values withDefaults(MachineBackend backend, Values profile) {
        double width = profile.get(MachineProfile.PLATE_X);
        double height = profile.get(MachineProfile.BUILD_HEIGHT);
        return Values.DEFAULTS
                .with(Motor.X.min(), -OVERTRAVEL)
                .with(Motor.X.max(), width + OVERTRAVEL)
                .with(Motor.Y.min(), -OVERTRAVEL)
                .with(Motor.Y.max(), profile.get(MachineProfile.PLATE_Y) + OVERTRAVEL)
                .with(Motor.Z.min(), -height)
                .with(Motor.Z.max(), height)
                .with(Motor.FEED.min(), -height)
                .with(
                        Motor.FEED.max(),
                        Math.min(Motor.FEED.max().max(), height * Math.max(1, profile.get(BenchSettings.DOSE))))
                .with(Motor.RECOATER.min(), -OVERTRAVEL)
                .with(Motor.RECOATER.max(), width + OVERTRAVEL)
                .withAll(backend.defaults(profile))
                .withAll(profile);
    }

    public String backendId() {
        return id;
    }

    public boolean isSimulated() {
        return ask(MachineBackend::isSimulated);
    }

    /** The profile with its defaults filled in. */
    public Values settings() {
        return settings;
    }

    /** A motor's letter in G-code. */
    public char axis(Motor motor) {
        return BenchSettings.axis(settings, motor);
    }

    Bench without(Parameter<?> parameter) {
        return new Bench(id, backend, given.without(parameter));
    }

    FieldCorrection correction() {
        return correction;
    }

    Sequences sequences() {
        return sequences;
    }

    /** Whether a connection that was made for the other bench serves this one. */
    boolean connectsLike(Bench other) {
        return id.equals(other.id)
                && parameters.stream()
                        .allMatch(parameter -> settings.get(parameter).equals(other.settings.get(parameter)));
    }

    /** Says which limit a coordinate breaks, as a clause. One that is not known breaks none. */
    Optional<String> breach(Motor motor, double coordinate) {
        boolean low = coordinate < settings.get(motor.min()) - LIMIT_TOLERANCE;
        if (!low && !(coordinate > settings.get(motor.max()) + LIMIT_TOLERANCE)) {
            return Optional.empty();
        }
        Parameter.Decimal limit = low ? motor.min() : motor.max();
        return Optional.of(axis(motor) + " would reach " + Numbers.format(coordinate, 3) + " mm, beyond " + limit.key()
                + " (" + settings.text(limit) + " mm)");
    }

    /** Follows a line, and says which limit of the given motors it breaks. */
    Optional<String> breach(GcodeLine line, Travel travel, List<Motor> motors) {
        travel.follow(line);
        String axes = line.isHoming() ? "" : line.axes();
        return motors.stream()
                .filter(motor -> axes.indexOf(axis(motor)) >= 0)
                .flatMap(motor -> breach(motor, travel.position().get(axis(motor))).stream())
                .findFirst();
    }

    /** The motors whose limits the profile itself states. */
    List<Motor> statedLimits() {
        return Arrays.stream(Motor.values())
                .filter(motor -> given.isSet(motor.min()) || given.isSet(motor.max()))
                .toList();
    }

    /** Calls the back end, and names it in whatever it throws by accident. */
    <R> R ask(Function<MachineBackend, R> question) {
        try {
            return question.apply(backend);
        } catch (InputException | JobException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new MachineFault("The back end " + id + " failed: " + e + ".", e);
        }
    }
}
