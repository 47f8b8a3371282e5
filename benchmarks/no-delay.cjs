// Preloaded into Node-RED, whose MQTT nodes have no setting for TCP_NODELAY.
const { Socket } = require('node:net');

const connect = Socket.prototype.connect;
Socket.prototype.connect = function (...options) {
  this.setNoDelay(true);
  return connect.apply(this, options);
};
