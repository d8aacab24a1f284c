require('./index.js').runAction();
