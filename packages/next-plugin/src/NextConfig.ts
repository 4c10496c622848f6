// The parts of Next's config that margo touches. Next need not be installed where these types are read.

export interface Rewrite {
  source: string;
  destination: string;
  basePath?: false;
  has?: { type: 'header'; key: string; value: string }[];
}

export interface RewriteStages {
  beforeFiles?: Rewrite[];
  afterFiles?: Rewrite[];
  fallback?: Rewrite[];
}

export interface WebpackConfig {
  module: { rules: unknown[] };
}

export interface NextConfig {
  allowedDevOrigins?: string[];
  assetPrefix?: string;
  basePath?: string;
  compiler?: { runAfterProductionCompile?(build: { distDir: string }): Promise<void> };
  rewrites?(): Rewrite[] | RewriteStages | Promise<Rewrite[] | RewriteStages>;
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}
