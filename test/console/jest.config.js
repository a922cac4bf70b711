import interop from '../interop/jest.config.js';

export default { ...interop, roots: ['<rootDir>/test/console'] };
