package org.sinterbench.cli.kinematics.internal;

import org.sinterbench.cli.CliCommand;
import picocli.CommandLine.Command;

/** The {@code kinematics} group of commands. */
@Command(
        subcommands = {
            DescribeCommand.class,
            InverseCommand.class,
            ForwardCommand.class,
            WorkspaceCommand.class,
            PostCommand.class,
            CurvedCommand.class
        },
        commandListHeading = "%nSubcommands:%n",
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench kinematics describe -o printer.kin",
            "  sinterbench kinematics ik --pose 50,0,200,15,0 --machine printer.kin",
            "  sinterbench kinematics post part.gcode -o carriages.gcode"
        })
public final class KinematicsCommand extends CliCommand {}
