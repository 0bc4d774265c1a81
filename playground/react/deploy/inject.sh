#!/bin/sh
exec node -- /rep-injector.mjs inject /app --out /tmp/html
