package org.hearken.app.cli.patients;

import org.jetbrains.annotations.ApiStatus;
import picocli.CommandLine.Command;

/** {@code hearken patients}, which only groups its subcommands. */
@Command(
    name = "patients",
    description = "Imports a patient list.",
    subcommands = ImportCommand.class)
@ApiStatus.Internal
public final class PatientsCommand {}
