<?php

// For `php -S`. A deployed app has a copy of dist/ in public/genx/ instead.

$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);

if (preg_match('~^/genx/((?:\w+/)?[\w.-]+\.(js|css))$~', $path, $match)) {
    header('Content-Type: '.($match[2] === 'js' ? 'text/javascript' : 'text/css'));
    readfile(__DIR__."/../../../dist/$match[1]");
} elseif (is_file(__DIR__."/../public$path")) {
    return false;
} else {
    $_SERVER['SCRIPT_NAME'] = '/index.php';
    require __DIR__.'/../public/index.php';
}
