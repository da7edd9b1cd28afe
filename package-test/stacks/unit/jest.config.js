export default {
  transformIgnorePatterns: ['/node_modules/(?!detent/)'],
  transform: { '\\.js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }] },
};
