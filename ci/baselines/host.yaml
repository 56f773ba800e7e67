# Known failures of host, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

[]
