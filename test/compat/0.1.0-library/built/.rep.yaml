# prefixes: VITE_
version: "0.1.0"
variables:
  OLD:
    tier: public
    default: "old-default"
