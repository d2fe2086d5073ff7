export { listen, type ListenOptions } from './listen.ts';
