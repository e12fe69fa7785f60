import viteConfig from '../vite.config.ts';

export default {
  // Storybook takes everything from the project's configuration but its `build`.
  viteFinal: (config) => ({
    ...config,
    build: { ...config.build, cssMinify: viteConfig.build.cssMinify },
  }),
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.js'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
};
