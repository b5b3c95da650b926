// Added to the finished jar. JarsTest checks it against what the classes use.
module dev.plotwire.figures {
    requires dev.plotwire.protocol;
    requires java.desktop;
    requires java.logging;
    requires transitive org.jspecify;
    requires org.slf4j;

    exports dev.plotwire.attributes;
    exports dev.plotwire.blocks;
    exports dev.plotwire.colors;
    exports dev.plotwire.events;
    exports dev.plotwire.figures;
    exports dev.plotwire.files;
    exports dev.plotwire.geometry;
    exports dev.plotwire.layout;
    exports dev.plotwire.lights;
    exports dev.plotwire.meshes;
    exports dev.plotwire.plots;
    exports dev.plotwire.plots.bars;
    exports dev.plotwire.plots.distributions;
    exports dev.plotwire.plots.fields;
    exports dev.plotwire.plots.notes;
    exports dev.plotwire.plots.series;
    exports dev.plotwire.scales;
    exports dev.plotwire.signals;
    exports dev.plotwire.sources;
    exports dev.plotwire.text;
    exports dev.plotwire.ticks;
    exports dev.plotwire.transforms;
    exports dev.plotwire.viewers;
    exports dev.plotwire.widgets;

    exports dev.plotwire.blocks.internal to dev.plotwire;
    exports dev.plotwire.internal.algorithms.downsampling to dev.plotwire.export;
    exports dev.plotwire.internal.algorithms.limits to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.internal.algorithms.statistics to dev.plotwire.cli;
    exports dev.plotwire.internal.interaction to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.internal.queries to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.internal.scene to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.internal.scene.axes to dev.plotwire, dev.plotwire.export;
    exports dev.plotwire.internal.scene.axes.polar to dev.plotwire.export;
    exports dev.plotwire.internal.scene.blocks to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.internal.scene.layers to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.internal.scene.texts to dev.plotwire.export;
    exports dev.plotwire.internal.support to dev.plotwire.export, dev.plotwire, dev.plotwire.servlet, dev.plotwire.spring, dev.plotwire.cli;
    exports dev.plotwire.scales.internal to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.signals.internal to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.text.internal to dev.plotwire.export, dev.plotwire;
    exports dev.plotwire.ticks.internal to dev.plotwire.export;
    exports dev.plotwire.widgets.internal to dev.plotwire;

    uses dev.plotwire.figures.internal.shaded.apache.commons.logging.LogFactory;
    uses org.slf4j.spi.SLF4JServiceProvider;
}
