// Added to the finished jar. JarsTest checks it against what the classes use.
module dev.plotwire.protocol {
    requires org.jspecify;

    exports dev.plotwire.protocol.arrays to dev.plotwire.figures, dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.protocol.events to dev.plotwire.figures, dev.plotwire;
    exports dev.plotwire.protocol.saved to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.protocol.scene to dev.plotwire.figures, dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.protocol.wire to dev.plotwire.figures, dev.plotwire.export, dev.plotwire;
}
