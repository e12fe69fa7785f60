@php
    $socket = config('broadcasting.connections.soketi');
    $modules = [
        'hx' => ['confirm' => true],
        'rx' => ['key' => $socket['key'], 'wsHost' => $socket['host'], 'wsPort' => $socket['port'], 'enabledTransports' => ['ws']],
    ];
@endphp
<!doctype html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="csrf-token" content="{{ csrf_token() }}">
    <title>{{ config('app.name') }}</title>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="/genx/genx.css">
    <link rel="stylesheet" href="/app.css">
    <script>window.genxConfig = { modules: @json($modules) };</script>
    <script src="/genx/bootloader.js" data-htmx="2" defer></script>
</head>
<body>
    @yield('content')
</body>
</html>
