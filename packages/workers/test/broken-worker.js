throw new SyntaxError('this module cannot start');
