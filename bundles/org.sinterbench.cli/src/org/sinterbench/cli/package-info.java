/**
 * The command line: exit codes, error messages, JSON and progress bars. Each tool adds its commands through the
 * {@code org.sinterbench.cli.commands} extension point, and only the command that is run is loaded.
 */
package org.sinterbench.cli;
