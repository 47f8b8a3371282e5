package io.plimsoll.cli;

import io.plimsoll.site.Site;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Runs the server until it is stopped.")
final class ServeCommand extends Subcommand {

    @Parameters(paramLabel = "SITE", description = "The site file.")
    Path siteFile;

    @Override
    public void run() {
        Site site = site(siteFile);
        Logger log = LoggerFactory.getLogger(ServeCommand.class);
        try (var server = new Foreground(site, new Complaints(log::warn, new Narrator(log::info)))) {
            log.info("Serving {}: {}", site.name(), Foreground.addresses(site));
            server.runUntilInterrupted();
            log.info("Stopping");
        }
    }
}
