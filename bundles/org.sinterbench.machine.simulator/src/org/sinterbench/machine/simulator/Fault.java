package org.sinterbench.machine.simulator;

/** What can go wrong on the simulated bench. */
enum Fault {
    NONE("", ""),
    LINK("Pull the link", "The link to the simulator was lost."),
    ALARM("Hit a limit switch", "The simulator raised an alarm: a limit switch was hit."),
    ERROR("Reject a command", "The simulator rejected a command."),
    RESET("Reset the controller", "The simulator was reset and has lost its position."),
    TIMEOUT("Fall silent", "The simulator did not answer in time.");

    private final String label;
    private final String message;

    Fault(String label, String message) {
        this.label = label;
        this.message = message;
    }

    String label() {
        return label;
    }

    String message() {
        return message;
    }
}
