// Added to the finished jar. JarsTest checks it against what the classes use.
module dev.plotwire.export {
    requires transitive dev.plotwire.figures;
    requires dev.plotwire.protocol;
    requires java.desktop;
    requires java.logging;
    requires org.slf4j;

    exports dev.plotwire.export;

    exports dev.plotwire.export.internal to dev.plotwire;
    exports dev.plotwire.export.internal.axes to dev.plotwire;
    exports dev.plotwire.export.internal.axes.kinds to dev.plotwire;
    exports dev.plotwire.export.internal.fonts to dev.plotwire;
    exports dev.plotwire.export.internal.marks to dev.plotwire;
    exports dev.plotwire.export.internal.saving to dev.plotwire, dev.plotwire.cli;
    exports dev.plotwire.export.internal.video to dev.plotwire;

    uses dev.plotwire.export.internal.shaded.apache.commons.logging.LogFactory;
}
