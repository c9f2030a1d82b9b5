package org.sinterbench.machine.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.backend.MachineBackend;

/**
 * Finds serial ports without touching any. On Linux, jSerialComm opens every built-in port to list them, and also to
 * look up a single one. That pulses DTR on whatever is attached, which may be the laser, so there it is not asked.
 */
final class Ports {
    private static final boolean IS_LINUX = System.getProperty("os.name").equals("Linux");

    private Ports() {}

    static List<MachineBackend.Port> list() {
        Stream<MachineBackend.Port> ports = IS_LINUX
                ? inSysfs(Path.of("/sys/class/tty")).stream()
                : Arrays.stream(SerialPort.getCommPorts())
                        .map(port -> new MachineBackend.Port(port.getSystemPortPath(), port.getDescriptivePortName()));
        return ports.sorted(Comparator.comparing(MachineBackend.Port::id)).toList();
    }

    /** Lists the terminals that have a device behind them. A UART of type 0 is only a placeholder. */
    static List<MachineBackend.Port> inSysfs(Path terminals) {
        if (!Files.isDirectory(terminals)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(terminals)) {
            return entries.filter(entry -> Files.exists(entry.resolve("device"))
                            && !attribute(entry.resolve("type")).equals("0"))
                    .map(entry -> new MachineBackend.Port(
                            "/dev/" + entry.getFileName(),
                            Stream.of("device/../product", "device/../../product")
                                    .map(product -> attribute(entry.resolve(product)))
                                    .filter(text -> !text.isEmpty())
                                    .findFirst()
                                    .orElse("Serial port")))
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(terminals, e);
        }
    }

    private static String attribute(Path file) {
        try {
            return PlainText.oneLine(Files.readString(file).strip());
        } catch (IOException absent) {
            return "";
        }
    }

    /** Returns a port that is not open yet, or throws {@link InputException}. */
    static SerialPort named(String name) {
        try {
            return IS_LINUX
                    ? withoutListing(Path.of("/dev")
                            .resolve(name.contains("/") ? Path.of(name).toAbsolutePath() : Path.of(name))
                            .toRealPath())
                    : SerialPort.getCommPort(name);
        } catch (IOException | InvalidPathException | SerialPortInvalidPortException e) {
            throw new InputException(
                    "There is no serial port " + name + ". The ports command lists those there are.", e);
        }
    }

    /**
     * The library's only public factory lists all ports first. Its version is pinned, and every serial test comes here.
     */
    private static SerialPort withoutListing(Path device) {
        try {
            Constructor<SerialPort> constructor = SerialPort.class.getDeclaredConstructor();
            constructor.setAccessible(true);
            SerialPort port = constructor.newInstance();
            Field path = SerialPort.class.getDeclaredField("comPort");
            path.setAccessible(true);
            path.set(port, device.toString());
            return port;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
