<?php

use Illuminate\Contracts;
use Illuminate\Foundation;

// Debian's packages, in place of Composer's vendor/autoload.php.
require 'Illuminate/autoload.php';

spl_autoload_register(function (string $class) {
    $file = __DIR__.'/../app/'.strtr(substr($class, strlen('App\\')), '\\', '/').'.php';
    if (str_starts_with($class, 'App\\') && is_file($file)) {
        require $file;
    }
});

$app = new Foundation\Application(dirname(__DIR__));
$app->useStoragePath(getenv('APP_STORAGE'));
$app->singleton(Contracts\Http\Kernel::class, App\Http\Kernel::class);
$app->singleton(Contracts\Console\Kernel::class, Foundation\Console\Kernel::class);
$app->singleton(Contracts\Debug\ExceptionHandler::class, App\Exceptions\Handler::class);

return $app;
