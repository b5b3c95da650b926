// It holds only files, and is open so that the server can read them.
open module dev.plotwire.client {}
