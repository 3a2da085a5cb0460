package org.hearken.app.cli;

import picocli.CommandLine.Command;

/** {@code hearken patients}, which only groups its subcommands. */
@Command(
    name = "patients",
    description = "Imports a patient list.",
    subcommands = ImportCommand.class)
final class PatientsCommand {}
