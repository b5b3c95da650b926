// Added to the finished jar. JarsTest checks it against what the classes use.
// It is open so that Jetty can call its own listeners and read its own resources.
open module dev.plotwire {
    requires dev.plotwire.client;
    requires transitive dev.plotwire.export;
    requires transitive dev.plotwire.figures;
    requires dev.plotwire.protocol;
    requires java.management;
    requires java.naming;
    requires org.slf4j;

    exports dev.plotwire;
    exports dev.plotwire.access;
    exports dev.plotwire.baking;
    exports dev.plotwire.testing;

    exports dev.plotwire.internal to dev.plotwire.servlet, dev.plotwire.spring;
    exports dev.plotwire.server.internal to dev.plotwire.cli;
    exports dev.plotwire.server.internal.hosting to dev.plotwire.servlet, dev.plotwire.spring;
    exports dev.plotwire.server.internal.pages to dev.plotwire.cli;
    exports dev.plotwire.server.internal.web to dev.plotwire.servlet, dev.plotwire.spring;

    uses dev.plotwire.internal.shaded.jetty.http.HttpFieldPreEncoder;
    uses dev.plotwire.internal.shaded.jetty.websocket.api.ExtensionConfig$Parser;
    uses dev.plotwire.internal.shaded.jetty.websocket.core.Extension;

    provides dev.plotwire.internal.shaded.jetty.http.HttpFieldPreEncoder with
            dev.plotwire.internal.shaded.jetty.http.Http10FieldPreEncoder,
            dev.plotwire.internal.shaded.jetty.http.Http11FieldPreEncoder;
    provides dev.plotwire.internal.shaded.jetty.websocket.api.ExtensionConfig$Parser with
            dev.plotwire.internal.shaded.jetty.websocket.common.ExtensionConfigParser;
}
