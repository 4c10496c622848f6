import type { NextConfig } from 'next';

const nextConfig: NextConfig = {
  // Or `next dev` writes an AGENTS.md, and asks the npm registry for advisories.
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default nextConfig;
