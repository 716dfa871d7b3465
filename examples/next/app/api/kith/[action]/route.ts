import { sessions } from '../../../sessions';

export const GET = sessions.handle;
export const POST = sessions.handle;
