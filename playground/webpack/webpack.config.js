// A config in the manner of Create React App. `rep()` is all that was added.
const HtmlWebpackPlugin = require('html-webpack-plugin')
const TerserPlugin = require('terser-webpack-plugin')
const rep = require('unplugin-rep/webpack')
const { DefinePlugin } = require('webpack')

function clientEnvironment(mode) {
  const entries = Object.entries(process.env).filter(([name]) => name.startsWith('REACT_APP_'))
  return Object.fromEntries(
    [...entries, ['NODE_ENV', mode]].map(([name, value]) => [name, JSON.stringify(value)]),
  )
}

module.exports = (_, { mode = 'production' }) => ({
  mode,
  entry: './src/index.jsx',
  output: { filename: 'static/js/[name].[contenthash:8].js', publicPath: '/', clean: true },
  devtool: mode === 'production' ? 'source-map' : 'cheap-module-source-map',
  performance: false,
  // The minifier built into webpack 5.114 leaves React 19 with a blank page, with or without `rep()`.
  optimization: { minimizer: [new TerserPlugin()] },
  module: {
    rules: [
      {
        test: /\.jsx?$/,
        exclude: /node_modules/,
        loader: 'babel-loader',
        options: { presets: [['@babel/preset-react', { runtime: 'automatic' }]] },
      },
    ],
  },
  devServer: { historyApiFallback: true },
  plugins: [
    new HtmlWebpackPlugin({ template: 'public/index.html' }),
    new DefinePlugin({ 'process.env': clientEnvironment(mode) }),
    rep(),
  ],
})
