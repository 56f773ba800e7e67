# Known failures of uml, as Debian 12 packages it. Refresh with: npm run publish-reports -- --update-baselines

[]
