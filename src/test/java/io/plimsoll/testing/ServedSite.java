package io.plimsoll.testing;

import io.plimsoll.server.Server;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.InstantSource;

/** A site file, served in this process. */
public final class ServedSite implements AutoCloseable {

    private final Path file;
    private final Site site;
    private final Server server;

    public ServedSite(String yaml) {
        this(Sites.write("site.yaml", yaml), InstantSource.system());
    }

    public ServedSite(Path file, InstantSource clock) {
        this.file = file;
        site = SiteFile.load(file);
        server = Server.start(site, clock, verdict -> {});
    }

    /** The settings for free ports and an embedded broker. */
    public static String addresses() {
        return addresses("port: " + Loopback.freePort());
    }

    public static String addresses(Mosquitto broker) {
        return addresses("url: '" + broker.url() + "'");
    }

    private static String addresses(String mqtt) {
        return "mqtt: {" + mqtt + "}\nhttp: {port: " + Loopback.freePort() + "}\ndata_dir: data\n";
    }

    public Path file() {
        return file;
    }

    public String mqtt() {
        return site.mqtt().url();
    }

    public HttpResponse<String> get(String path) {
        return Loopback.get(site.http().url() + path);
    }

    public HttpResponse<String> post(String path, String json) {
        return Loopback.post(site.http().url() + path, json);
    }

    @Override
    public void close() {
        server.close();
    }
}
