import { setCustomElementsManifest } from '@storybook/web-components-vite';
import manifest from '../custom-elements.json';
import '../src/index.ts';
import './preview.css';

setCustomElementsManifest(manifest);

export default {
  tags: ['autodocs'],
  initialGlobals: { theme: 'light' },
  globalTypes: {
    theme: { toolbar: { icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true } },
  },
  decorators: [
    (story, { globals }) => {
      document.documentElement.style.colorScheme = globals.theme;
      return story();
    },
  ],
};
